import type { Core, ElementDefinition } from 'cytoscape';
import { weightsOf } from '../layout/bends.ts';
import type { Picture } from '../store/state.ts';
import type { View } from '../view/build-view.ts';
import type { Emphasis } from '../view/emphasis.ts';
import type { ViewEdge } from '../view/lines.ts';
import { EDGE_APPEARANCE, widthOf } from './appearance.ts';
import { edgeKey, nodeKey } from './gestures.ts';

export function nodeElements({ view, boxes }: Picture): ElementDefinition[] {
  return view.nodes.map(({ id, name, width, height, look }) => {
    const { x = 0, y = 0 } = boxes.get(id) ?? {};
    return { data: { id: nodeKey(id), name, width, height }, position: { x, y }, classes: look };
  });
}

export function edgeElements({ view, bends }: Picture, edges: readonly ViewEdge[]): ElementDefinition[] {
  const names = new Map(view.nodes.map(({ id, name }) => [id, name]));
  return edges.map((edge) => {
    const { id, from, to, label, look } = edge;
    const bend = bends.get(id);
    const course = { source: nodeKey(from), target: nodeKey(to), ...(bend && { bend, weights: weightsOf(bend) }) };
    const name = `${names.get(from)} → ${names.get(to)}`;
    return { data: { id: edgeKey(id), name, label, width: widthOf(edge), ...course }, classes: look };
  });
}

export function applyEmphasis(
  cy: Core,
  captions: ReadonlyMap<string, HTMLElement>,
  view: View,
  { nodes, edges, replay }: Emphasis,
  marked: ReadonlySet<string>,
): void {
  const otherwise = replay ? 'waiting' : nodes.size > 0 ? 'dimmed' : 'resting';
  for (const { id, look } of view.nodes) {
    const role = nodes.get(id) ?? otherwise;
    cy.getElementById(nodeKey(id)).classes([look, role]);
    captions.get(id)?.setAttribute('data-role', role);
  }
  for (const { id, look, quiet, labelled, edgeIds } of view.edges) {
    const flags = {
      neutral: EDGE_APPEARANCE[look].tone === 'neutral',
      traced: labelled && view.path,
      marked: edgeIds.some((edgeId) => marked.has(edgeId)),
      quiet,
    };
    const set = Object.entries(flags).flatMap(([name, isSet]) => (isSet ? name : []));
    cy.getElementById(edgeKey(id)).classes([look, edges.get(id) ?? otherwise, ...set]);
  }
}
