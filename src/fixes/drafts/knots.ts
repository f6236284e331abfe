// Loops that share beans, where one cut only brings the next loop to light.
import { knotAround } from '../../explain/knot.ts';
import { append, reachable } from '../../model/collections.ts';
import type { Link, Subject } from '../../model/findings.ts';
import type { Bean, Edge } from '../../model/graph.ts';
import type { Scene } from '../draft.ts';

/** Finding the cuts takes a search for each link. */
const MAX_LINKS = 500;

export function subjectOf({ id, name, span, traits }: Bean): Subject {
  const isMade = traits.some((trait) => trait.startsWith('made by '));
  return { id, name, span, declaredBy: '', source: isMade ? 'bean-method' : 'declared' };
}

/** Links without which the bean's knot has no loop. Fixed ones are admitted first, so that cuts fall on the others. */
export function cutsAround(scene: Scene, id: string, canCut: (edge: Edge) => boolean): Link[] {
  const knot = knotAround(scene.diagnosis, id, 'dependencies');
  if (knot.length > MAX_LINKS) return [];
  const admitted = new Map<string, string[]>();
  return [...knot.filter((edge) => !canCut(edge)), ...knot.filter(canCut)].flatMap((edge) => {
    const [from, to] = [scene.beans.get(edge.from), scene.beans.get(edge.to)];
    if (from && to && reachable(admitted, to.id).has(from.id))
      return [{ ...edge, from: subjectOf(from), to: subjectOf(to) }];
    append(admitted, edge.from, edge.to);
    return [];
  });
}
