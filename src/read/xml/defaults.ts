import type { AutowireMode } from '../../model/definition.ts';
import type { Defaults } from './reading.ts';
import { attribute, type Element, textOf } from './tree/element.ts';

export const SPRING_DEFAULTS: Defaults = { lazy: false, merge: false, autowire: 'no' };

const AUTOWIRE_MODES: readonly AutowireMode[] = ['no', 'byName', 'byType', 'constructor', 'autodetect'];

export function defaultsOf(beans: Element, outer: Defaults): Defaults {
  return {
    lazy: flag(beans, 'default-lazy-init', outer.lazy),
    merge: flag(beans, 'default-merge', outer.merge),
    autowire: autowireMode(beans, 'default-autowire', outer.autowire),
    autowireCandidates: attribute(beans, 'default-autowire-candidates')?.value.split(',') ?? outer.autowireCandidates,
  };
}

/** An attribute that is `true`, `false` or `default`. */
export function flag(element: Element, name: string, byDefault: boolean): boolean {
  const value = textOf(element, name) ?? 'default';
  return value === 'default' ? byDefault : value === 'true';
}

export function autowireMode(element: Element, name: string, byDefault: AutowireMode): AutowireMode {
  const value = textOf(element, name);
  if (value === undefined) return byDefault;
  return AUTOWIRE_MODES.find((mode) => mode === value) ?? byDefault;
}

export function isCandidateByDefault(name: string, { autowireCandidates }: Defaults): boolean {
  return autowireCandidates?.some((pattern) => matches(pattern, name)) ?? true;
}

/** `*` stands for any text. No regular expression, so that no pattern can be slow. */
function matches(pattern: string, name: string): boolean {
  const [first = '', ...middle] = pattern.split('*');
  const last = middle.pop();
  if (last === undefined) return name === first;
  if (!name.startsWith(first)) return false;
  let at = first.length;
  for (const part of middle) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.slice(at).endsWith(last);
}
