import { numeral } from '../model/numeral.ts';
import type { SourceFile } from '../model/workspace.ts';
import { MAX_FILE_LENGTH } from './limits.ts';

/** A noncharacter, which no real text starts with. */
const MARK = '\uFFFF';

/** Stands in for a file whose bytes could not be had, so that the diagnosis knows that something is missing. */
export function unreadableFile(path: string, cause: string): SourceFile {
  return { path, text: `${MARK}This file could not be read: ${cause}.` };
}

/** A sentence, for a file that no reader should be given. */
export function whyUnreadable({ path, text }: SourceFile): string | undefined {
  if (text.length > MAX_FILE_LENGTH) {
    return `This file is longer than the limit of ${numeral(MAX_FILE_LENGTH)} characters.`;
  }
  if (/\.(xml|jsonc?|java|properties|ya?ml)$/i.test(path) && text.includes('\0\0')) {
    return 'This file holds NUL bytes, so it is damaged or is not text. Save it again as UTF-8.';
  }
  return text.startsWith(MARK) ? text.slice(1, 500) : undefined;
}
