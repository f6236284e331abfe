import type { EdgeKind } from './graph.ts';
import type { Span } from './span.ts';
import type { TypeRef } from './type-ref.ts';

/** A definition, as far as a finding needs it. */
export interface Subject {
  readonly id: string;
  readonly name: string;
  readonly span?: Span;
  /** A noun phrase for where it comes from, such as `the @Bean method Stores.disk()`. */
  readonly declaredBy: string;
  readonly source: 'declared' | 'scanned' | 'entry' | 'imported' | 'bean-method' | 'placeholder';
  /** Set for an inner bean. */
  readonly owner?: Subject;
}

/** The bean itself, or the one that an inner bean is declared in. */
export function topLevel<T extends { readonly owner?: T }>(bean: T): T {
  let current = bean;
  while (current.owner) current = current.owner;
  return current;
}

/** A place where a bean asks for another. */
export interface Site {
  readonly from: Subject;
  readonly kind: EdgeKind;
  readonly member?: string;
  readonly span?: Span;
}

export interface Link extends Site {
  readonly id: string;
  readonly to: Subject;
}

/** One party's claim to a name: a definition, or an alias. */
export interface Claim {
  readonly what: string;
  readonly span?: Span;
  readonly bean?: Subject;
}

export type Wanted = { readonly name: string } | { readonly type: TypeRef; readonly qualifiers: readonly string[] };

/** Something that may explain why a bean is not there. */
export type Clue =
  | { readonly kind: 'near-name'; readonly bean: Subject }
  | { readonly kind: 'skipped' | 'rejected' | 'overridden'; readonly bean: Subject; readonly reason: string }
  | { readonly kind: 'child-context'; readonly bean: Subject; readonly context: string }
  | { readonly kind: 'declared-wider'; readonly bean: Subject; readonly declared: TypeRef }
  | {
      readonly kind: 'unused-method';
      readonly method: string;
      readonly reason: 'overload' | 'unloaded' | 'inherited';
      readonly span?: Span;
    }
  | { readonly kind: 'starter'; readonly starter: string }
  | { readonly kind: 'unloaded-file'; readonly span: Span }
  | { readonly kind: 'not-a-component'; readonly className: string; readonly span?: Span }
  | { readonly kind: 'not-scanned'; readonly className: string; readonly span?: Span; readonly near?: ScanAt }
  | { readonly kind: 'plain-value' | 'no-parent-context' | 'null-bean' };

export interface ScanAt {
  readonly package: string;
  readonly span: Span;
}

/** Why a cycle fails. */
export type CycleCause = 'construction' | 'prototype' | 'depends-on' | 'forbidden' | 'wrapped-late' | 'definition';

export type Facts =
  | { readonly code: 'name-conflict'; readonly first: Subject; readonly second: Subject }
  | { readonly code: 'duplicate-name'; readonly name: string; readonly first: Subject; readonly second: Subject }
  | {
      readonly code: 'override';
      readonly name: string;
      readonly winner: Claim;
      readonly loser: Claim;
      /** `stays`: the earlier one wins. `shadows`: the loser is in a parent context. `reloads`: both are one text. */
      readonly how: 'replaces' | 'stays' | 'hides' | 'shadows' | 'reloads';
    }
  | { readonly code: 'override-forbidden'; readonly name: string; readonly existing: Claim; readonly arriving: Claim }
  | {
      readonly code: 'overloaded-bean-method';
      readonly className: string;
      readonly method: string;
      readonly beans: readonly string[];
      readonly spans: readonly Span[];
      readonly effect: 'refused' | 'merged' | 'suppressed' | 'confused';
    }
  | {
      readonly code: 'inherited-bean-method';
      readonly superclass: string;
      readonly methods: readonly Claim[];
      readonly beans: readonly string[];
      readonly first: Claim;
      readonly other: Claim;
    }
  | {
      readonly code: 'cycle';
      /** One loop, in order. */
      readonly loop: readonly Link[];
      /** All the links of the knot of loops that it belongs to. */
      readonly knot: readonly Link[];
      readonly outcome: CycleCause | 'tolerated' | 'fragile' | 'observed';
      /** For a bean that asks for its own type: the one that it was meant to get, which backed off because of it. */
      readonly displaced?: Subject;
    }
  | {
      readonly code: 'missing-bean';
      readonly site: Site;
      readonly wanted: Wanted;
      readonly link?: Link;
      readonly clues: readonly Clue[];
    }
  | {
      readonly code: 'ambiguous-bean';
      readonly site: Site;
      readonly type: TypeRef;
      readonly candidates: readonly Link[];
      /** `erased`: nothing fits a type variable, so Spring falls back on its own untyped maps. */
      readonly tie: 'plain' | 'primary' | 'priority' | 'erased';
      readonly byXml: boolean;
    }
  | {
      readonly code: 'wrong-type';
      readonly link: Link;
      readonly required: TypeRef;
      readonly actual: TypeRef;
      readonly jdkProxy: boolean;
    }
  | {
      readonly code: 'no-constructor';
      readonly bean: Subject;
      readonly className: string;
      readonly factoryMethod?: string;
      readonly reason: 'no-default' | 'no-match' | 'abstract' | 'several-required' | 'ambiguous' | 'too-early' | 'void';
      readonly options: readonly Claim[];
      /** Another definition of the same class, which does give arguments. */
      readonly twin?: Subject;
    }
  | { readonly code: 'abstract-bean'; readonly link: Link }
  | {
      readonly code: 'unresolved-placeholder';
      readonly key: string;
      readonly circular: boolean;
      readonly bean?: Subject;
      readonly span: Span;
      readonly nearKey?: string;
    }
  | {
      readonly code: 'ignored-injection';
      readonly bean: Subject;
      readonly member: string;
      readonly span?: Span;
      readonly reason: 'static' | 'no-annotation-config' | 'too-early' | 'javax' | 'erased';
    }
  | {
      readonly code: 'suspicious-condition';
      readonly bean?: Subject;
      readonly span: Span;
      readonly reason: 'negations' | 'xml-expression' | 'too-early';
      readonly latecomer?: Subject;
    }
  | {
      readonly code: 'early-initialization';
      readonly processor: Subject;
      readonly link: Link;
    }
  | { readonly code: 'inactive-scope'; readonly link: Link; readonly scope: string; readonly isWeb: boolean }
  | {
      readonly code: 'invalid-definition';
      readonly message: string;
      readonly beans: readonly Subject[];
      readonly span?: Span;
      readonly help?: string;
    }
  | { readonly code: 'syntax'; readonly message: string; readonly span: Span };

/**
 * - `fatal`: Spring stops here.
 * - `on-demand`: it would fail, but only once something asks for a lazy bean.
 * - `doubtful`: it would fail if an assumption holds.
 * - `survivable`: Spring carries on.
 */
export type Standing = 'fatal' | 'on-demand' | 'doubtful' | 'survivable';

export type Finding = Facts & { readonly standing: Standing };

export type FactsOf<Code extends Facts['code']> = Extract<Facts, { code: Code }>;
