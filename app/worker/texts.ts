// Copying a large project to the worker at once, and again for each edit, would freeze the page. So the worker is sent a
// list, and asks for the texts that it lacks a batch at a time. One that has been restarted simply lacks them all.
import type { SourceFile } from '../../src/index.ts';
import { inBatches } from '../store/batches.ts';

/** A file as the worker is told of it. Equal stamps mean equal texts. */
export interface Listed {
  readonly path: string;
  readonly stamp: number;
  readonly length: number;
  /** Given outright where all the files make one batch. */
  readonly text?: string;
}

/** Gives the first few of the wanted texts. */
export type Supplier = (stamps: readonly number[]) => readonly string[] | Promise<readonly string[]>;

const stamps = new WeakMap<SourceFile, number>();
let lastStamp = 0;

function stampOf(file: SourceFile): number {
  if (!stamps.has(file)) stamps.set(file, ++lastStamp);
  return stamps.get(file) ?? 0;
}

/** For the page. An edit has to replace its file's object. */
export function offer(files: readonly SourceFile[]): { readonly listed: Listed[]; readonly supply: Supplier } {
  const isSmall = inBatches(files).length === 1;
  const byStamp = new Map(files.map((file) => [stampOf(file), file]));
  return {
    listed: Array.from(byStamp, ([stamp, { path, text }]) => ({
      path,
      stamp,
      length: text.length,
      text: isSmall ? text : undefined,
    })),
    supply: (wanted) => inBatches(wanted.flatMap((stamp) => byStamp.get(stamp) ?? []))[0].map(({ text }) => text),
  };
}

let held: ReadonlyMap<number, string> = new Map();

/** For the worker, which holds on to the texts of the last list. */
export async function gather(listed: readonly Listed[], supply: Supplier): Promise<SourceFile[]> {
  const texts = new Map<number, string>();
  const lacking: number[] = [];
  for (const { stamp, text = held.get(stamp) } of listed) {
    if (text === undefined) lacking.push(stamp);
    else texts.set(stamp, text);
  }
  while (lacking.length > 0) {
    const batch = await supply(lacking);
    if (batch.length === 0) throw new Error('The page no longer has the files that it listed.');
    lacking.splice(0, batch.length).forEach((stamp, at) => texts.set(stamp, batch[at] ?? ''));
  }
  held = texts;
  return listed.map(({ path, stamp }) => ({ path, text: texts.get(stamp) ?? '' }));
}
