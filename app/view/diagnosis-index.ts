import type { Bean, Diagnosis, Edge, Problem, SharedState, Span } from '../../src/index.ts';
import { atOnce, step, type Steps } from './steps.ts';

export type Selection = NonNullable<SharedState['view']['selection']>;

/** A diagnosis with the look-ups that every pane needs. All keys are ids. */
export interface DiagnosisIndex {
  readonly diagnosis: Diagnosis;
  readonly beans: ReadonlyMap<string, Bean>;
  readonly edges: ReadonlyMap<string, Edge>;
  readonly problems: ReadonlyMap<string, Problem>;
  readonly outgoing: ReadonlyMap<string, readonly Edge[]>;
  readonly incoming: ReadonlyMap<string, readonly Edge[]>;
  /** The definitions that lost their name to a bean. */
  readonly losers: ReadonlyMap<string, readonly Bean[]>;
  readonly problemsOfBean: ReadonlyMap<string, readonly Problem[]>;
  readonly problemsOfEdge: ReadonlyMap<string, readonly Problem[]>;
}

export function* indexing(diagnosis: Diagnosis): Steps<DiagnosisIndex> {
  const { beans, edges, problems } = diagnosis;
  return {
    diagnosis,
    beans: yield* step(() => byId(beans)),
    edges: yield* step(() => byId(edges)),
    problems: byId(problems),
    outgoing: yield* step(() => groupBy(edges, (edge) => edge.from)),
    incoming: yield* step(() => groupBy(edges, (edge) => edge.to)),
    losers: groupBy(beans, (bean) => bean.rival),
    problemsOfBean: groupBy(problems, (problem) => new Set(problem.beanIds)),
    problemsOfEdge: groupBy(problems, (problem) => new Set(problem.edgeIds)),
  };
}

export function indexDiagnosis(diagnosis: Diagnosis): DiagnosisIndex {
  return atOnce(indexing(diagnosis));
}

function byId<T extends { readonly id: string }>(items: readonly T[]): Map<string, T> {
  const found = new Map<string, T>();
  items.forEach((item) => found.set(item.id, item));
  return found;
}

/** An item may have one key, several or none. */
export function groupBy<T>(
  items: readonly T[],
  keysOf: (item: T) => string | ReadonlySet<string> | undefined,
): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  const add = (key: string, item: T): unknown => groups.get(key)?.push(item) ?? groups.set(key, [item]);
  items.forEach((item) => {
    const keys = keysOf(item);
    if (typeof keys === 'string') add(keys, item);
    else keys?.forEach((key) => add(key, item));
  });
  return groups;
}

export function contains(index: DiagnosisIndex, { kind, id }: Selection): boolean {
  return { bean: index.beans, edge: index.edges, problem: index.problems }[kind].has(id);
}

/** The ids of the beans that a selection is about. */
export function beansOf(index: DiagnosisIndex, selection: Selection | undefined): string[] {
  if (!selection || !contains(index, selection)) return [];
  if (selection.kind === 'bean') return [selection.id];
  const problem = selection.kind === 'problem' ? index.problems.get(selection.id) : undefined;
  const ends = (problem?.edgeIds ?? [selection.id]).flatMap((id) => {
    const edge = index.edges.get(id);
    return edge ? [edge.from, edge.to] : [];
  });
  return [...new Set([...(problem?.beanIds ?? []), ...ends])];
}

/** Where a selection stands in the source, its own place first. */
export function spansOf(index: DiagnosisIndex, selection: Selection | undefined): Span[] {
  if (!selection) return [];
  if (selection.kind === 'problem') return index.problems.get(selection.id)?.labels.map((label) => label.span) ?? [];
  const span = (selection.kind === 'bean' ? index.beans : index.edges).get(selection.id)?.span;
  return span ? [span] : [];
}

/** The problems that a selected bean or edge has a part in. */
export function problemsOf(index: DiagnosisIndex, selection: Selection | undefined): readonly Problem[] {
  if (!selection || selection.kind === 'problem') return [];
  return (selection.kind === 'bean' ? index.problemsOfBean : index.problemsOfEdge).get(selection.id) ?? [];
}
