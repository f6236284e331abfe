import type { View } from '../view/build-view.ts';
import { groupBy } from '../view/diagnosis-index.ts';
import { inOrder } from '../view/labels.ts';
import type { ViewFrame, ViewNode } from '../view/nodes.ts';

export interface Row {
  readonly item: ViewNode | ViewFrame;
  /** How many open groups it lies in. */
  readonly depth: number;
}

/** Members follow their group. A path keeps its own order; everything else goes by name. */
export function toRows({ nodes, frames, path }: View): Row[] {
  const steps = new Map(path?.beanIds.map((id, place) => [id, place]));
  const stepOf = ({ id }: Row['item']): number => steps.get(id) ?? steps.size;
  const sorted = [...nodes, ...frames].sort((a, b) => stepOf(a) - stepOf(b) || inOrder(a.label, b.label));
  const members = groupBy(sorted, ({ frame }) => frame ?? '');
  const within = (frame: string, depth: number): Row[] =>
    (members.get(frame) ?? []).flatMap((item) => [
      { item, depth },
      ...('kind' in item ? [] : within(item.id, depth + 1)),
    ]);
  return within('', 0);
}
