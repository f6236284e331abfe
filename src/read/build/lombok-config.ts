import { cached, NONE } from '../../model/collections.ts';
import { folderOf, foldersAbove } from '../../model/path.ts';
import type { SourceFile } from '../../model/workspace.ts';

const STOPS = /^[ \t]*config\.stopBubbling[ \t]*=[ \t]*true/im;
const CHANGE =
  /^[ \t]*(?:clear[ \t]+lombok\.copyableAnnotations|lombok\.copyableAnnotations[ \t]*([+-])=[ \t]*([\w.$]+))/gim;

/** For a Java file's path, the annotations that the `lombok.config` files above it have copied to parameters. */
export function copyableAnnotations(configs: readonly SourceFile[]): (path: string) => readonly string[] {
  const texts = new Map(configs.map(({ path, text }) => [folderOf(path), text]));
  const byFolder = new Map<string, readonly string[]>();
  const find = (path: string): readonly string[] => {
    const above = foldersAbove(path).flatMap((folder) => texts.get(folder) ?? []);
    const last = above.findIndex((text) => STOPS.test(text));
    const names = new Set<string>();
    for (const text of above.slice(0, last < 0 ? undefined : last + 1).reverse())
      for (const [, sign, name = ''] of text.matchAll(CHANGE)) {
        if (sign === '+') names.add(name);
        else if (sign === '-') names.delete(name);
        else names.clear();
      }
    return [...names];
  };
  return (path) => (texts.size === 0 ? NONE : cached(byFolder, folderOf(path), () => find(path)));
}
