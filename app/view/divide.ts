import type { Bean } from '../../src/index.ts';
import { count } from '../ui/words.ts';
import type { Addressing } from './addresses.ts';
import { groupBy } from './diagnosis-index.ts';
import { inOrder } from './labels.ts';

export interface Named {
  readonly name: string;
  /** The part of the name that tells it from those beside it. */
  readonly label: string;
  readonly beans: readonly Bean[];
}

/** Beans whose addresses all begin with `prefix`. */
interface Part {
  readonly prefix: readonly string[];
  readonly beans: readonly Bean[];
}

export const MOST_GROUPS = 16;
/** An open group with more beans than this shows smaller groups. */
export const MOST_MEMBERS = 30;
/** A part with more than this share of the beans says too little, however many parts it breaks into. */
const LARGEST_SHARE = 1 / 5;
/** If the small parts together hold more than this share, a group of "others" would be the whole over again. */
const LARGEST_REST = 0.7;

/** At most `MOST_GROUPS` groups: the largest packages or folders, and one for the rest. */
export function divide(beans: readonly Bean[], by: Addressing): Named[] {
  if (beans.length === 0) return [];
  const whole = toPart(beans, by);
  const parts = branchOut(whole, by).sort((a, b) => b.beans.length - a.beans.length);
  // A package's last name alone, such as `impl`, says little.
  const endOf = (address: readonly string[]): string =>
    address.slice(by.kind === 'package' && address.length > whole.prefix.length + 1 ? -2 : -1).join(by.separator);
  const named = (some: readonly Part[], rivals: readonly Part[]): Named[] =>
    some
      .map(({ prefix, beans: members }) => ({
        name: prefix.join(by.separator),
        label: labelOf(prefix, rivals, endOf),
        beans: members,
      }))
      .sort((a, b) => inOrder(a.name, b.name));
  if (parts.length <= MOST_GROUPS) return named(parts, parts);

  const [largest, small] = [parts.slice(0, MOST_GROUPS - 1), parts.slice(MOST_GROUPS - 1)];
  const rest = small.flatMap((part) => part.beans);
  if (rest.length > LARGEST_REST * beans.length) return toRanges(named(parts, []));
  const label = `${count(small.length)} others`;
  return [...named(largest, largest), { name: 'The smaller groups', label, beans: rest }];
}

/** Goes down the tree of packages or folders, largest branch first. */
function branchOut(whole: Part, by: Addressing): Part[] {
  const settled: Part[] = [];
  let untried = [whole];
  for (let part = untried.pop(); part; part = untried.pop()) {
    const depth = part.prefix.length;
    const branches = [...groupBy(part.beans, (bean) => by.segmentsOf(bean)[depth] ?? '').values()];
    const isLarge = part === whole || part.beans.length > Math.max(MOST_MEMBERS, LARGEST_SHARE * whole.beans.length);
    const hasRoom = settled.length + untried.length + branches.length <= MOST_GROUPS;
    const crumbles = part !== whole && branches.length > part.beans.length / 2;
    if (branches.length < 2 || !(hasRoom || (isLarge && !crumbles))) settled.push(part);
    else {
      untried = [...untried, ...branches.map((members) => toPart(members, by))];
      untried.sort((a, b) => a.beans.length - b.beans.length);
    }
  }
  return settled;
}

/** The last segments of an address; if another ends the same, with the first segment that tells them apart. */
function labelOf(
  address: readonly string[],
  rivals: readonly Part[],
  endOf: (address: readonly string[]) => string,
): string {
  const twins = rivals.filter(({ prefix }) => prefix !== address && endOf(prefix) === endOf(address));
  const fork = address.slice(0, -1).find((segment, place) => twins.some(({ prefix }) => prefix[place] !== segment));
  return fork === undefined ? endOf(address) : `${endOf(address)} (${fork})`;
}

function toPart(beans: readonly Bean[], { segmentsOf }: Addressing): Part {
  const prefix = beans.map(segmentsOf).reduce((shared, segments) => {
    const differing = shared.findIndex((segment, place) => segment !== segments[place]);
    return differing < 0 ? shared : shared.slice(0, differing);
  });
  return { prefix, beans };
}

/** Joins neighbours in a sorted list, like the volumes of an encyclopaedia. */
export function toRanges(sorted: readonly Named[]): Named[] {
  const total = sorted.reduce((sum, { beans }) => sum + beans.length, 0);
  const length = Math.ceil(sorted.length / Math.min(MOST_GROUPS, Math.max(2, Math.ceil(total / MOST_MEMBERS))));
  return Array.from({ length: Math.ceil(sorted.length / length) }, (_, place) => {
    const run = sorted.slice(place * length, (place + 1) * length);
    const span = (key: 'name' | 'label'): string => [...new Set([run[0]?.[key], run.at(-1)?.[key]])].join(' – ');
    return { name: span('name'), label: span('label'), beans: run.flatMap(({ beans }) => beans) };
  });
}
