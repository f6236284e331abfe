// A message is unpacked in one task, which for a large diagnosis would freeze the page. So its long lists go ahead in parts.
import type { Diagnosis } from '../../src/index.ts';

const LISTS = ['beans', 'edges', 'trace'] as const;
const PART_LENGTH = 3000;

type List = (typeof LISTS)[number];

export interface Part {
  readonly list: List;
  readonly start: number;
  readonly items: readonly unknown[];
}

export type Receiver = (part: Part) => void | Promise<void>;

/** Gives what is left of the diagnosis. */
export async function sendInParts(diagnosis: Diagnosis, receive: Receiver): Promise<Diagnosis> {
  let rest = diagnosis;
  for (const list of LISTS) {
    const all = diagnosis[list];
    if (all.length <= PART_LENGTH) continue;
    for (let start = 0; start < all.length; start += PART_LENGTH)
      await receive({ list, start, items: all.slice(start, start + PART_LENGTH) });
    rest = { ...rest, [list]: [] };
  }
  return rest;
}

export async function receiveInParts(ask: (receive: Receiver) => Promise<Diagnosis>): Promise<Diagnosis> {
  const lists: Partial<Record<List, unknown[]>> = {};
  const rest = await ask(({ list, start, items }) => {
    // A worker that has been restarted begins again.
    if (start === 0) lists[list] = [];
    lists[list]?.push(...items);
  });
  return Object.assign({}, rest, lists);
}
