import { numeral } from '../../model/numeral.ts';
import type { Holder, Item } from './holder.ts';
import { MAX_ARCHIVE_ENTRIES } from './limits.ts';

const END_LENGTH = 22;
const MAX_COMMENT_LENGTH = 0xffff;
const MAX_FAULTS = 5;
const OTHER_ARCHIVES = [
  [0x1f, 0x8b],
  [0x37, 0x7a, 0xbc, 0xaf],
  [0x52, 0x61, 0x72, 0x21, 0x1a],
  [0xfd, 0x37, 0x7a, 0x58],
];

export function hasMark(bytes: Uint8Array, mark: readonly number[], from = 0): boolean {
  return mark.every((byte, at) => bytes[from + at] === byte);
}

function endOfDirectory(bytes: Uint8Array): number | undefined {
  const last = bytes.length - END_LENGTH;
  for (let at = last; at >= Math.max(0, last - MAX_COMMENT_LENGTH); at--)
    if (bytes[at] === 0x50 && hasMark(bytes, [0x50, 0x4b, 5, 6], at)) return at;
  return undefined;
}

/** A Boot jar may have a launch script in front. */
export function isZip(bytes: Uint8Array): boolean {
  if (hasMark(bytes, [0x50, 0x4b, 3, 4]) || hasMark(bytes, [0x50, 0x4b, 5, 6])) return true;
  return hasMark(bytes, [0x23, 0x21]) && endOfDirectory(bytes) !== undefined;
}

export function isOtherArchive(bytes: Uint8Array): boolean {
  return OTHER_ARCHIVES.some((mark) => hasMark(bytes, mark)) || hasMark(bytes, [0x75, 0x73, 0x74, 0x61, 0x72, 0], 257);
}

/** Drops a script in front, if the archive's offsets do not count it. */
function withoutScript(bytes: Uint8Array, end: number): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset + end, END_LENGTH);
  const start = end - view.getUint32(12, true) - view.getUint32(16, true);
  return start > 0 && hasMark(bytes, [0x50, 0x4b, 3, 4], start) ? bytes.subarray(start) : bytes;
}

/** The archive's files, of which none is inflated until it is read; or a phrase on why it cannot be opened. */
export async function openZip(whole: Uint8Array): Promise<Holder | string> {
  const { unzipSync } = await import('fflate');
  const end = endOfDirectory(whole);
  if (end === undefined) return 'it is cut short, or is not a zip archive';
  if (hasMark(whole, [0x50, 0x4b, 3, 4]) && (whole[6] ?? 0) & 1) return 'it is encrypted';
  const bytes = withoutScript(whole, end);
  const found = new Map<string, Item & { readonly place: number }>();
  let count = 0;
  try {
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        if (++count > MAX_ARCHIVE_ENTRIES) throw new RangeError();
        const path = name
          .split(/[\\/]/)
          .filter((part) => !/^\.{0,2}$/.test(part))
          .join('/');
        if (path && !/[\\/]$/.test(name)) found.set(path, { path, size: Math.max(size, originalSize), place: count });
        return false;
      },
    });
  } catch {
    return count > MAX_ARCHIVE_ENTRIES
      ? `it lists more than the limit of ${numeral(MAX_ARCHIVE_ENTRIES)} files`
      : 'it is damaged';
  }

  let faults = 0;
  const read = (items: readonly Item[]): (Uint8Array | string)[] => {
    const places = new Set(items.map(({ path }) => found.get(path)?.place));
    const names = new Map<number | undefined, string>();
    let place = 0;
    try {
      const unpacked = new Map(
        Object.entries(
          unzipSync(bytes, { filter: ({ name }) => places.has(++place) && Boolean(names.set(place, name)) }),
        ),
      );
      return items.map(
        ({ path }) => unpacked.get(names.get(found.get(path)?.place) ?? '') ?? 'it is not in the archive',
      );
    } catch {
      // Unpacking stopped at the last file that was asked for; one more pass reads around it.
      const rest = items.filter(({ path }) => found.get(path)?.place !== place);
      const retried = rest.length < items.length && ++faults <= MAX_FAULTS ? read(rest) : [];
      const contents = new Map(rest.map((item, at) => [item, retried[at]]));
      return items.map((item) => contents.get(item) ?? 'its archive is damaged or encrypted');
    }
  };
  return { items: [...found.values()], read: async (items) => read(items) };
}
