import type { Bean } from '../../src/index.ts';
import { addressing, type Addressing } from './addresses.ts';
import type { DiagnosisIndex } from './diagnosis-index.ts';
import { divide, MOST_MEMBERS, toRanges, type Named } from './divide.ts';
import { inOrder } from './labels.ts';
import { step, type Steps } from './steps.ts';

export interface Group extends Named {
  readonly id: string;
  /** The id of the open group that it lies in. */
  readonly frame?: string;
}

export interface Grouped {
  /** Outer ones first. */
  readonly open: readonly Group[];
  readonly closed: readonly Group[];
  /** The members of open groups that are drawn themselves. */
  readonly loose: readonly { readonly bean: Bean; readonly frame: string }[];
}

/** No bean's id begins with this. */
const ROOT = '\0';

/** Divides beans so that no level, however large the application, has more than can be read at once. */
export function* toGroups(
  index: DiagnosisIndex,
  beans: readonly Bean[],
  kind: Addressing['kind'],
  opened: ReadonlySet<string>,
): Steps<Grouped> {
  const chosen = addressing(index, kind);
  const others = (['package', 'file'] as const)
    .filter((other) => other !== kind)
    .map((other) => addressing(index, other));
  const place = (parts: readonly Named[], frame?: string): Group[] =>
    parts.map((part) => ({ ...part, frame, id: `${frame ?? ''}${ROOT}${part.name}` }));

  const isLibrary = (bean: Bean): boolean => kind !== 'context' && bean.origin === 'library';
  const [own, library] = [beans.filter((bean) => !isLibrary(bean)), beans.filter(isLibrary)];
  const isOneLarge = kind !== 'context' && own.length > MOST_MEMBERS;
  const queue = place([
    ...(isOneLarge ? yield* subdivide(own, chosen, others) : divide(own, chosen)),
    ...(library.length > 0 ? [{ name: 'Libraries', label: 'Libraries', beans: library }] : []),
  ]);
  const loose: Grouped['loose'][number][] = [];
  for (const group of queue) {
    if (!opened.has(group.id)) continue;
    if (group.beans.length > MOST_MEMBERS)
      queue.push(...place(yield* subdivide(group.beans, chosen, others), group.id));
    else loose.push(...group.beans.map((bean) => ({ bean, frame: group.id })));
  }
  return { open: queue.filter(({ id }) => opened.has(id)), closed: queue.filter(({ id }) => !opened.has(id)), loose };
}

const RUN_LENGTH = 3000;

/** Runs are sorted one by one. The language's sort then finds them in order, and has only to merge them. */
function* sortedByName(beans: readonly Bean[]): Steps<Bean[]> {
  const byName = (a: Bean, b: Bean): number => inOrder(a.name, b.name);
  const runs: Bean[][] = [];
  for (let at = 0; at < beans.length; at += RUN_LENGTH)
    runs.push(yield* step(() => beans.slice(at, at + RUN_LENGTH).sort(byName)));
  return yield* step(() => runs.flat().sort(byName));
}

/** Always gives several groups: by the chosen kind if it tells the beans apart, else by another, else by name. */
function* subdivide(beans: readonly Bean[], chosen: Addressing, others: readonly Addressing[]): Steps<Named[]> {
  const isUseful = (other: Addressing): boolean => {
    const { size } = new Set(beans.map((bean) => other.segmentsOf(bean).join(other.separator)));
    return size > 1 && (other === chosen || size <= beans.length / 3);
  };
  for (const each of [chosen, ...others])
    if (yield* step(() => isUseful(each))) return yield* step(() => divide(beans, each));
  const sorted = yield* sortedByName(beans);
  return toRanges(sorted.map((bean) => ({ name: bean.id, label: bean.name, beans: [bean] })));
}
