import { NONE } from '../../model/collections.ts';
import type { CollectionItem, Value } from '../../model/definition.ts';
import { flag } from './defaults.ts';
import { type Reading, refuse } from './reading.ts';
import { attribute, childrenNamed, type Element, GAP, textOf } from './tree/element.ts';
import { isCore } from './tree/namespace-keys.ts';

type Shape = Extract<Value, { kind: 'collection' }>['shape'];

export function readCollection(element: Element, shape: Shape, reading: Reading): Value {
  const merge = flag(element, 'merge', reading.defaults.merge);
  return { kind: 'collection', shape, merge, items: itemsOf(element, shape, reading), span: element.span };
}

function itemsOf(element: Element, shape: Shape, reading: Reading): CollectionItem[] {
  if (shape === 'props') return childrenNamed(element, 'prop').map(readProp);
  if (shape === 'map') return childrenNamed(element, 'entry').map((entry) => readEntry(entry, element, reading));
  const type = textOf(element, 'value-type');
  return valueElements(element).map((child) => ({ value: typed(reading.value(child, reading), type) }));
}

function readProp(prop: Element): CollectionItem {
  const key = attribute(prop, 'key');
  return {
    key: { kind: 'text', text: key?.value ?? '', span: key?.span ?? prop.span },
    value: { kind: 'text', text: prop.text.trim(), span: prop.content ?? prop.span },
  };
}

function readEntry(entry: Element, map: Element, reading: Reading): CollectionItem {
  // An empty <key> is a null key.
  const keys = childrenNamed(entry, 'key').flatMap((holder) => {
    const given = valueElements(holder);
    return given.length > 0 ? given : [holder];
  });
  const values = valueElements(entry).filter((child) => child.name !== 'key');
  const key = soleValue(entry, { text: 'key', ref: 'key-ref', elements: keys, role: 'key' }, reading);
  const value = soleValue(entry, { text: 'value', ref: 'value-ref', elements: values, role: 'value' }, reading);
  if (attribute(entry, 'value-type') && !attribute(entry, 'value') && !entry.elided) {
    refuse(reading, `<${entry.tag}> may have 'value-type' only together with a 'value' attribute.`, entry.span);
  }
  return {
    key: typed(key, textOf(map, 'key-type')),
    value: typed(value, textOf(entry, 'value-type') ?? textOf(map, 'value-type')),
  };
}

function typed(value: Value, type: string | undefined): Value {
  return type && value.kind === 'text' && !value.type ? { ...value, type } : value;
}

export function valueElements(parent: Element): readonly Element[] {
  if (parent.children.length === 0) return NONE;
  return parent.children.filter(
    (child) => child.namespace !== GAP && !(isCore(child) && (child.name === 'description' || child.name === 'meta')),
  );
}

/** The ways to give one value: two attributes, and nested elements. */
interface Sources {
  readonly text: string;
  readonly ref: string;
  readonly elements: readonly Element[];
  readonly role: 'key' | 'value';
}

/** The value of a property, argument or entry, which Spring wants given in exactly one way. */
export function soleValue(owner: Element, sources: Sources, reading: Reading): Value {
  const text = attribute(owner, sources.text);
  const ref = attribute(owner, sources.ref);
  const { elements, role } = sources;
  const count = elements.length + (text ? 1 : 0) + (ref ? 1 : 0);
  if (count > 1) {
    const given = [
      ref && `'${ref.name}'`,
      text && `'${text.name}'`,
      ...elements.slice(0, 2).map(({ tag }) => `<${tag}>`),
    ];
    const [first, second] = given.filter(Boolean);
    refuse(reading, `${describe(owner)} takes one ${role}, but has both ${first} and ${second}.`, owner.span);
  } else if (count === 0 && !owner.elided) {
    const ways = `'${sources.text}', '${sources.ref}' or a nested element`;
    refuse(reading, `${describe(owner)} has no ${role}. Give it ${ways}.`, owner.span);
  }
  if (ref?.value.trim()) return { kind: 'ref', name: ref.value, span: ref.span };
  if (ref) refuse(reading, `${describe(owner)} has an empty '${ref.name}'.`, owner.span);
  if (text) return { kind: 'text', text: text.value, span: text.span };
  return elements[0] ? reading.value(elements[0], reading) : { kind: 'opaque', span: owner.span };
}

function describe(element: Element): string {
  const name = textOf(element, 'name');
  return name ? `<${element.tag} name="${name}">` : `<${element.tag}>`;
}
