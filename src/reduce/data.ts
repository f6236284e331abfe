import { parseTree, type Node } from 'jsonc-parser';
import { isMap, isScalar, type Pair } from 'yaml';
import { parseYaml } from '../read/properties/yaml-documents.ts';
import { indented, type Cutting, type Part } from './cutting.ts';

const MAX_DEPTH = 64;
const MAX_INLINE = 80;

export function cutJson(text: string): Cutting | undefined {
  const root = parseTree(text, [], { allowTrailingComma: true });
  if (!root) return undefined;
  const valueOf = (node: Node): Node => (node.type === 'property' ? (node.children?.[1] ?? node) : node);
  const source = ({ offset, length }: Node): string => text.slice(offset, offset + length);
  const childrenOf = (node: Node, depth: number): Node[] | undefined =>
    depth < MAX_DEPTH ? valueOf(node).children : undefined;
  const partsOf = (node: Node, depth: number): Node[] =>
    childrenOf(node, depth)?.flatMap((child) => [child, ...partsOf(child, depth + 1)]) ?? [];
  const write = (node: Node, kept: ReadonlySet<Part>, depth: number): string => {
    const key = node.type === 'property' && node.children?.[0] ? `${source(node.children[0])}: ` : '';
    const items = childrenOf(node, depth)?.flatMap((child) => (kept.has(child) ? [write(child, kept, depth + 1)] : []));
    if (!items) return key + source(valueOf(node));
    const [open, close] = valueOf(node).type === 'array' ? '[]' : '{}';
    const inline = `${key}${open}${items.join(', ')}${close}`;
    return inline.length <= MAX_INLINE
      ? inline
      : [key + open, ...indented(items.join(',\n').split('\n')), close].join('\n');
  };
  return { parts: partsOf(root, 0), render: (kept) => `${write(root, kept, 0)}\n` };
}

export function cutYaml(text: string): Cutting {
  const roots = parseYaml(text).documents.map(({ contents }) => contents);
  const pairsOf = (node: unknown, depth: number): Pair[] => (isMap(node) && depth < MAX_DEPTH ? node.items : []);
  const leavesOf = (node: unknown, depth: number): Pair[] =>
    pairsOf(node, depth).flatMap((pair) =>
      pairsOf(pair.value, depth + 1).length > 0 ? leavesOf(pair.value, depth + 1) : [pair],
    );
  const scalar = (node: unknown): string =>
    isScalar(node) && node.type === 'PLAIN' && !node.source?.includes('\n')
      ? (node.source ?? '')
      : JSON.stringify(node);
  const write = (node: unknown, kept: ReadonlySet<Part>, depth: number): string[] =>
    pairsOf(node, depth).flatMap((pair) => {
      const inner = write(pair.value, kept, depth + 1);
      if (inner.length > 0) return [`${scalar(pair.key)}:`, ...indented(inner)];
      return kept.has(pair) ? [`${scalar(pair.key)}: ${scalar(pair.value)}`] : [];
    });
  return {
    parts: roots.flatMap((root) => leavesOf(root, 0)),
    render: (kept) => `${roots.flatMap((root) => write(root, kept, 0).join('\n') || []).join('\n---\n')}\n`,
  };
}

/** For `.properties`, lists of classes and logs. A line that ends in a backslash goes with the next. */
export function cutLines(text: string): Cutting {
  const lines = text.split(/(?<!\\\r?)\r?\n/).filter((line) => !/^\s*(#(?!---).*)?$/.test(line));
  const parts = lines.map((line) => ({ line }));
  return { parts, render: (kept) => parts.flatMap((part) => (kept.has(part) ? [`${part.line}\n`] : [])).join('') };
}
