import type { DocumentOf } from '../../model/document.ts';
import type { SourceFile } from '../../model/workspace.ts';
import { link, type JavaOptions, type Linked } from './link/link.ts';
import { parseFile } from './syntax/file.ts';
import { loadParser } from './syntax/parser.ts';
import type { FileSyntax } from './syntax/shapes.ts';

export type { JavaOptions } from './link/link.ts';

/** By text, from the last two reads: an edit re-parses one file, and so does switching between two inputs. */
let recent: readonly ReadonlyMap<string, FileSyntax>[] = [];
let linked: Linked | undefined;

/** One document a file, in the order given. Names and constants are resolved across all of them. */
export async function readJava(files: readonly SourceFile[], options: JavaOptions = {}): Promise<DocumentOf<'java'>[]> {
  if (files.length === 0) return [];
  const parser = await loadParser();
  const current = new Map<string, FileSyntax>();
  const parsed = files.map(({ path, text }) => {
    const syntax = current.get(text) ?? recent[0]?.get(text) ?? recent[1]?.get(text) ?? parseFile(parser, text);
    current.set(text, syntax);
    return { path, syntax };
  });
  recent = [current, ...recent.slice(0, 1)];
  linked = link(parsed, options, linked);
  return [...linked.documents];
}
