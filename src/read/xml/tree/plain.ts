// Most beans are written with nothing but tags and simple attributes, and reading those directly halves the time that a
// large file takes. Anything else, every mistake included, is left to the XML parser.
import { pushed } from '../../../model/collections.ts';
import { interned } from '../../../model/interned.ts';
import { addAttribute, attribute, type Element, newElement } from './element.ts';
import { bindNamespaces } from './namespace-keys.ts';

const BLANK = /[ \t\r\n]*/y;
const TAG_NAME = /<[a-z][\w:-]*/y;
/** Its value is printable ASCII, without `&` and `<`. */
const ATTRIBUTE = /[ \t\r\n]+[a-z][\w:-]*="[ !#-%'-;=-~]*"/y;
const MAX_ATTRIBUTES = 30;
const MAX_DEPTH = 8;

/** Where a match that starts at `at` ends, or `at` if there is none. */
function past(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The first place from `at` on that is not white space. */
function pastBlank(text: string, at: number): number {
  return text.charCodeAt(at) > 32 ? at : past(BLANK, text, at);
}

export class PlainReader {
  readonly #text: string;
  readonly #file: string;
  /** Just after the element that was read last. */
  end = 0;

  constructor(text: string, file: string) {
    this.#text = text;
    this.#file = file;
  }

  /** The whole element that starts at `start`, if it is plain. It is not added to its parent. */
  read(start: number, parent: Element, depth = 0): Element | undefined {
    const text = this.#text;
    const nameEnd = past(TAG_NAME, text, start);
    if (nameEnd === start || depth > MAX_DEPTH) return undefined;
    const span = { file: this.#file, start, end: nameEnd };
    const element = newElement(interned(text.slice(start + 1, nameEnd)), span, parent);
    const last = this.#readAttributes(element, nameEnd);
    const isEmpty = text.startsWith('/>', last);
    if (!isEmpty && text[last] !== '>') return undefined;
    this.end = span.end = last + (isEmpty ? 2 : 1);
    bindNamespaces(element);
    return isEmpty || this.#readContent(element, depth) ? element : undefined;
  }

  /** Gives the place of what follows them. It stops before a repeated one. */
  #readAttributes(element: Element, from: number): number {
    const text = this.#text;
    let at = from;
    for (let end = past(ATTRIBUTE, text, at); end > at; at = end, end = past(ATTRIBUTE, text, at)) {
      const equals = text.indexOf('=', at);
      const name = interned(text.slice(pastBlank(text, at + 1), equals));
      if (attribute(element, name) || element.attributes.length === MAX_ATTRIBUTES) break;
      const span = { file: this.#file, start: equals + 2, end: end - 1 };
      addAttribute(element, name, text.slice(span.start, span.end), span);
    }
    return pastBlank(text, at);
  }

  #readContent(element: Element, depth: number): boolean {
    const text = this.#text;
    const { tag, span } = element;
    let at = pastBlank(text, span.end);
    if (at > span.end) element.text = text.slice(span.end, at).replace(/\r\n?/g, '\n');
    for (; !text.startsWith('</', at); at = pastBlank(text, this.end)) {
      const child = this.read(at, element, depth + 1);
      if (!child) return false;
      element.children = pushed(element.children, child);
    }
    if (element.children.length === 0) element.content = { file: this.#file, start: span.end, end: at };
    this.end = at + tag.length + '</>'.length;
    return text.startsWith(tag, at + 2) && text[this.end - 1] === '>';
  }
}
