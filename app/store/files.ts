import type { SourceFile } from '../../src/index.ts';

export interface OpenFile extends SourceFile {
  /** Stays the same through edits and renames. */
  readonly key: number;
  /** The user has not named it, so its name follows its content. */
  readonly autoNamed: boolean;
  /** The code page that its bytes were taken to be in. */
  readonly guessedEncoding?: string;
}

let lastKey = 0;

/** The editor counts every line end as one character, so the engine must be given the same text. */
export function toOpenFile(
  { path, text, guessedEncoding }: SourceFile & Pick<OpenFile, 'guessedEncoding'>,
  autoNamed = false,
): OpenFile {
  return {
    key: ++lastKey,
    path,
    text: text.includes('\r') ? text.replaceAll(/\r\n?/g, '\n') : text,
    autoNamed,
    guessedEncoding,
  };
}

export function blankFile(others: readonly SourceFile[]): OpenFile {
  return toOpenFile({ path: freePath('untitled', others), text: '' }, true);
}

export function hasText(file: SourceFile): boolean {
  return /\S/.test(file.text);
}

export function isBlank(files: readonly SourceFile[]): boolean {
  return !files.some(hasText);
}

export function toSourceFiles(files: readonly OpenFile[]): SourceFile[] {
  return files.map(({ path, text }) => ({ path, text }));
}

/**
 * The wanted path, or the same name in a numbered folder if it is taken: Spring goes by the names of files such as
 * `application.properties`, so the name itself has to stay.
 */
export function freePath(wanted: string, others: readonly { readonly path: string }[]): string {
  const taken = new Set(others.map((file) => file.path));
  let path = wanted;
  for (let number = 2; taken.has(path); number++) {
    path = /^application\b/.test(wanted) ? `${number}/${wanted}` : wanted.replace(/(\.[^./]+)?$/, `-${number}$1`);
  }
  return path;
}

/** The one replacement that turns a text into another and leaves their common start and end alone. */
export function changeBetween(before: string, after: string): { from: number; to: number; insert: string } {
  const shortest = Math.min(before.length, after.length);
  let [from, tail] = [0, 0];
  while (from < shortest && before[from] === after[from]) from++;
  while (tail < shortest - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}
