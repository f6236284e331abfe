import type { ClassInfo, Method } from '../model/classes.ts';
import { pushed } from '../model/collections.ts';
import type { Definition } from '../model/definition.ts';
import type { Link, Site, Subject } from '../model/findings.ts';
import type { BeanState, Edge } from '../model/graph.ts';
import type { Span } from '../model/span.ts';
import type { Cause } from '../model/trace.ts';
import type { TypeRef } from '../model/type-ref.ts';
import type { Context } from './context.ts';
import type { BoundMethod } from './types/members.ts';

export interface BeanMethod {
  readonly configuration: ClassInfo;
  readonly method: BoundMethod;
  /** Whether Spring knows this very method, rather than choosing among those of its name. */
  pinned: boolean;
}

/** What can be said of a bean's type before it exists. Absent types are unknown. */
export interface Prediction {
  /** The class, or the factory method's declared return type. */
  readonly declared?: TypeRef;
  /** What a subclass makes of an inherited factory method's type variables. Spring sees that only in the instance. */
  readonly promised?: TypeRef;
  /** The class of the instance, where it is certain. */
  readonly actual?: TypeRef;
  readonly isNull?: boolean;
  /** Its factory method does not exist, so it matches no type. */
  readonly isTypeless?: boolean;
  readonly isFactoryBean: boolean;
  /** A plain instance of a project class that extends nothing, and so of no type that Spring treats specially. */
  readonly standsAlone?: boolean;
  readonly product?: TypeRef;
  /** The project's own FactoryBean, whose declaration does not say what it makes. */
  readonly isRaw?: boolean;
  /** The class of the product, where it is certain. */
  readonly actualProduct?: TypeRef;
  /** The FactoryBean reports this very type, and not some subtype. */
  readonly isProductExact?: boolean;
}

export interface Place extends Site {
  readonly from: Registration;
  readonly hasArguments?: boolean;
}

export interface Wire extends Link {
  id: string;
  readonly from: Registration;
  readonly to: Registration;
  readonly deferred: boolean;
  readonly status: Edge['status'];
  /** The call passes its own arguments. */
  readonly hasArguments?: boolean;
  /** Spring notes a dependency only once it has the bean in hand. */
  settled: boolean;
}

/** A definition's life in one context, from registration to creation. */
export interface Registration extends Subject {
  /** Given at the end, when it is known who won each name. */
  id: string;
  readonly context: Context;
  definition: Definition;
  state: BeanState;
  note?: string;
  readonly owner?: Registration;
  readonly beanMethod?: BeanMethod;
  /** For a scoped proxy, the bean behind it. */
  readonly proxyFor?: Registration;
  /** For a repository, mapper or client, its interface. */
  readonly implements?: string;
  /** What registers it, where that is not its own declaration. */
  readonly claimedAt?: Span;
  readonly isInfrastructure?: boolean;
  /** Referred to, but declared out of sight. */
  readonly isAssumed?: boolean;
  /** Whether it is registered or skipped hangs on an assumption. */
  inDoubt?: boolean;
  /** Registered first, and then taken out by a condition. */
  wasRemoved?: boolean;
  /** Lost its name in an error already reported, so that its absence is no new problem. */
  isCasualty?: boolean;
  /** The entry that brought it in, when several were guessed and may not belong together. */
  readonly guessedEntry?: string;
  causes: readonly Cause[];
  /** Its place in registration order. */
  position: number;

  merged?: Definition;
  prediction?: Prediction;
  /** Whether Spring first looked at its generics when only its JDK proxy was to be seen. It keeps that view. */
  seenAsProxy?: boolean;

  phase: 'defined' | 'constructing' | 'populating' | 'created';
  /** A FactoryBean that a search by type has built ahead of its turn. */
  isInstantiated?: boolean;
  /** One of its constructors is being filled, with another to fall back on. */
  isTryingConstructors?: boolean;
  /** Of a scoped proxy: Spring has given it the name of an overloaded `@Bean` method as its factory method. */
  isBrokenByOverload?: boolean;
  /** A prototype that so far has only been made from arguments that a caller passed. */
  calledWithArguments?: boolean;
  /** Spring keeps to the constructor that it has chosen once. */
  chosen?: Method;
  /** Its depth on the creation stack while it is being created. */
  depth: number;
  /** Handed out before it was finished. */
  exposedEarly?: boolean;
  /** The loop that did so, kept only when it will matter. */
  earlyLoop?: readonly Wire[];
  proxy?: 'jdk' | 'class';
  /** The proxy is AOP's, which remembers its class for later instances too. */
  isAutoProxied?: boolean;
  /** How many kinds of post-processor were in place when it was last created. */
  processorsMet?: number;
  /** Made before and thrown away. Spring does not note its autowired dependencies a second time. */
  wasDiscarded?: boolean;
  wires: Wire[];
  dependents: Registration[];
}

type Given = Pick<Registration, 'name' | 'definition' | 'source' | 'declaredBy'> &
  Partial<
    Pick<
      Registration,
      | 'state'
      | 'note'
      | 'owner'
      | 'beanMethod'
      | 'proxyFor'
      | 'implements'
      | 'claimedAt'
      | 'isInfrastructure'
      | 'isAssumed'
      | 'inDoubt'
      | 'phase'
    >
  >;

/** Makes a registration and adds it to the record; it claims no name yet. */
export function enrol(context: Context, given: Given): Registration {
  const { definition, source } = given;
  // Every field is there from the start, in one order, which keeps access to them fast in large contexts.
  const bean: Registration = {
    id: '',
    context,
    name: given.name,
    definition,
    source,
    declaredBy: given.declaredBy,
    span: definition.span.file && source !== 'placeholder' ? definition.span : undefined,
    state: given.state ?? 'registered',
    note: given.note,
    owner: given.owner,
    beanMethod: given.beanMethod,
    proxyFor: given.proxyFor,
    implements: given.implements,
    claimedAt: given.claimedAt,
    isInfrastructure: given.isInfrastructure,
    isAssumed: given.isAssumed,
    inDoubt: given.inDoubt,
    guessedEntry: context.guessedEntry,
    causes: context.causes,
    position: 0,
    merged: undefined,
    prediction: undefined,
    phase: given.phase ?? 'defined',
    depth: -1,
    calledWithArguments: undefined,
    processorsMet: undefined,
    chosen: undefined,
    wires: [],
    dependents: [],
  };
  context.sim.record.beans.push(bean);
  return bean;
}

export function connect(place: Place, to: Registration, options?: Partial<Pick<Wire, 'deferred' | 'status'>>): Wire {
  const { from, kind, member, span, hasArguments } = place;
  const deferred = options?.deferred ?? false;
  const status = options?.status ?? 'chosen';
  const wire: Wire = { id: '', from, to, kind, member, span, hasArguments, deferred, status, settled: false };
  from.wires = pushed(from.wires, wire);
  return wire;
}
