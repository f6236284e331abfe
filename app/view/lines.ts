import type { Edge } from '../../src/index.ts';
import type { LayoutEdge } from '../layout/geometry.ts';
import { count } from '../ui/words.ts';
import { groupBy, type DiagnosisIndex } from './diagnosis-index.ts';
import { edgeLook, type EdgeLook } from './looks.ts';
import type { ViewNode } from './nodes.ts';

export interface ViewEdge extends LayoutEdge {
  readonly look: EdgeLook;
  readonly label: string;
  /** The diagnosis's edges that this line stands for; none for the connector between rivals. */
  readonly edgeIds: readonly string[];
}

/** Lines between groups that are always drawn, for each node, and however few the nodes. */
const [LINES_PER_NODE, FEWEST_LINES] = [1.1, 14];

/** One line for each pair of nodes that the wiring joins. `homes` gives the node that stands for each bean. */
export function toLines(
  index: DiagnosisIndex,
  homes: ReadonlyMap<string, string>,
  traced: ReadonlySet<string>,
): ViewEdge[] {
  // Thousands of edges may join the same two groups, so each pair's id is spelled once.
  const ids = new Map<string, Map<string, string>>();
  const lineId = (from: string, to: string): string => {
    const leaving = ids.get(from) ?? new Map<string, string>();
    const id = leaving.get(to) ?? JSON.stringify([from, to]);
    ids.set(from, leaving.set(to, id));
    return id;
  };
  const pairs = groupBy(index.diagnosis.edges, (edge) => {
    const [from, to] = [homes.get(edge.from), homes.get(edge.to)];
    const isWithinGroup = from === to && from !== edge.from;
    return from === undefined || to === undefined || isWithinGroup ? undefined : lineId(from, to);
  });
  const isLabelled = (edge: Edge): boolean => index.problemsOfEdge.has(edge.id) || traced.has(edge.id);
  return [...pairs].flatMap(([id, parallel]): ViewEdge[] => {
    // The line takes the look of the edge that matters most.
    const lead = parallel.find(isLabelled) ?? parallel[0];
    if (!lead) return [];
    const [from = lead.from, to = lead.to] = [homes.get(lead.from), homes.get(lead.to)];
    const edgeIds = [lead.id, ...parallel.filter((edge) => edge !== lead).map((edge) => edge.id)];
    if (from !== lead.from || to !== lead.to) {
      const label = `${count(edgeIds.length)} ${edgeIds.length === 1 ? 'dependency' : 'dependencies'}`;
      return [{ id, from, to, look: 'bundle', label, edgeIds }];
    }
    const label = lead.kind === 'observed' ? '' : lead.kind;
    return [{ id, from, to, look: edgeLook(index, lead), label, labelled: isLabelled(lead), edgeIds }];
  });
}

/** Groups tend to all use each other. Only the heaviest lines between them, and one for each, are always drawn. */
export function quietenLines(lines: readonly ViewEdge[], nodes: readonly ViewNode[]): ViewEdge[] {
  const frameOf = new Map(nodes.map(({ id, kind, frame }) => [id, kind === 'bean' ? (frame ?? id) : id]));
  const crossing = lines
    .filter(({ from, to, labelled }) => !labelled && frameOf.get(from) !== frameOf.get(to))
    .sort((a, b) => b.edgeIds.length - a.edgeIds.length);
  const joined = new Set<string | undefined>();
  const spare = crossing.filter(({ from, to }) => {
    const before = joined.size;
    return joined.add(frameOf.get(from)).add(frameOf.get(to)).size === before;
  });
  const allowed = Math.max(FEWEST_LINES, Math.round(LINES_PER_NODE * new Set(frameOf.values()).size));
  const quiet = new Set(spare.slice(Math.max(0, allowed - (crossing.length - spare.length))));
  return lines.map((line) => (quiet.has(line) ? { ...line, quiet: true } : line));
}

export function toConnector({ id, beside, look }: ViewNode): ViewEdge[] {
  if (beside === undefined) return [];
  const ends = { id: JSON.stringify([id]), from: beside, to: id, edgeIds: [] };
  if (look === 'skipped') return [{ ...ends, look: 'namesake', label: 'same name' }];
  return [
    look === 'conflict' ? { ...ends, look, label: 'same name' } : { ...ends, look: 'override', label: 'overrides' },
  ];
}
