// Code that runs during start-up can change the container. It is not run here, so what it may change is assumed.
import type { ClassInfo, Method } from '../../model/classes.ts';
import { cached, NONE } from '../../model/collections.ts';
import { erasure } from '../../model/type-ref.ts';
import {
  ANY_CONTAINER_CALL,
  CONTAINER_CALLS,
  START_UP_CALLBACK,
  type ContainerChange,
} from '../../spring/container-calls.ts';
import { FACTORY_POST_PROCESSOR } from '../../spring/names.ts';
import type { Context } from '../context.ts';
import type { Registration } from '../registration.ts';
import { merged } from '../resolve/merge.ts';
import { instanceType } from '../resolve/predict.ts';
import { callsAny } from '../types/members.ts';
import { isDeclaredAs } from './checks.ts';

const CHANGES: Readonly<
  Record<ContainerChange, { readonly assumed: string; readonly apply: (context: Context, code: string) => void }>
> = {
  beans: {
    assumed: 'register what is missing',
    apply: ({ gaps }, what) => gaps.push({ what, reach: 'anything' }),
  },
  properties: {
    assumed: 'add the properties that are missing',
    apply: ({ environment }, code) => (environment.unseenSource ??= code),
  },
  cycles: {
    assumed: 'allow circular references',
    apply: (context) => (context.allowCircularReferences = true),
  },
  candidates: {
    assumed: 'settle which of several beans is injected',
    apply: (context) => (context.doubted ??= 'ties'),
  },
  definitions: {
    assumed: 'remove, replace or put off any bean that would fail',
    apply: (context) => (context.doubted = 'failures'),
  },
};

const QUALIFIER_CONFIGURER = 'org.springframework.beans.factory.annotation.CustomAutowireConfigurer';

const meddlers = new WeakMap<ClassInfo, boolean>();

function mayMeddle(info: ClassInfo): boolean {
  const meddles = (method: Method): boolean => callsAny(method, ANY_CONTAINER_CALL);
  return cached(meddlers, info, () => info.methods.some(meddles) || info.constructors.some(meddles));
}

/** The names of all that `starts` call, through the other methods of their classes too. */
function namesCalledFrom(starts: readonly Method[], classes: readonly ClassInfo[]): string[] {
  const own = classes.flatMap(({ methods }) => methods);
  const reached = new Set(starts);
  for (const { calls } of reached) {
    const names = new Set(calls.filter(({ receiver }) => receiver === undefined).map(({ method }) => method));
    for (const method of own) if (names.has(method.name)) reached.add(method);
  }
  return [...reached].flatMap(({ calls, otherCalls = [] }) => [...calls.map(({ method }) => method), ...otherCalls]);
}

function namesCalledAtStartUp(bean: Registration, suspects: ReadonlySet<ClassInfo>): string[] {
  const { annotations, standard, types } = bean.context.sim;
  const lineageOf = (className: string | undefined): readonly ClassInfo[] => {
    const lineage = className === undefined ? [] : types.lineage(className);
    return lineage.some((info) => suspects.has(info)) ? lineage : [];
  };
  const type = instanceType({ bean, asFactory: true });
  const [classes, makers] = [lineageOf(type && erasure(type)), lineageOf(bean.beanMethod?.configuration.name)];
  const isCallback = ({ name, annotations: written }: Method): boolean =>
    START_UP_CALLBACK.test(name) ||
    name === merged(bean).initMethod ||
    annotations.has(written, [...standard.postConstruct, ...standard.injecting]);
  const callbacks = classes.flatMap(({ constructors, methods }) => [...constructors, ...methods]).filter(isCallback);
  const making = bean.beanMethod && makers.length > 0 ? [bean.beanMethod.method] : [];
  return [...namesCalledFrom(callbacks, classes), ...namesCalledFrom(making, makers)];
}

function changesBy(bean: Registration, called: readonly string[]): ContainerChange[] {
  // Other libraries have methods of these names too, and only a factory post-processor comes early enough.
  const isEarly = isDeclaredAs(bean, FACTORY_POST_PROCESSOR);
  const isPossible: Record<ContainerChange, boolean> = {
    // A post-processor that registers beans has its assumption already.
    beans: !bean.context.gaps.some(({ span }) => span && span === bean.span),
    properties:
      called.includes('setDefaultProperties') || called.some((name) => /^add(First|Last|Before|After)$/.test(name)),
    cycles: !bean.context.allowCircularReferences,
    candidates: isEarly,
    definitions: isEarly,
  };
  return (Object.keys(CONTAINER_CALLS) as ContainerChange[]).filter(
    (change) => isPossible[change] && CONTAINER_CALLS[change].some((name) => called.includes(name)),
  );
}

function assume(bean: Registration, change: ContainerChange): void {
  const { record, settings } = bean.context.sim;
  const { assumed, apply } = CHANGES[change];
  const id = `code:${change}:${bean.name}`;
  const isFlipped = settings.flipped?.includes(id) ?? false;
  const message = `The code of '${bean.name}' changes the container. It is assumed ${isFlipped ? 'not ' : ''}to ${assumed}.`;
  record.assume({ id, message, span: bean.span, flippable: true }, bean);
  if (!isFlipped) apply(bean.context, `the code of '${bean.name}'`);
}

/** Records an assumption for each change that the beans' own code makes to the container, and acts on it. */
export function assumeMeddling(context: Context, beans: readonly Registration[]): void {
  const suspects = new Set([...context.sim.types.projectClasses].filter(mayMeddle));
  for (const bean of beans) {
    if (bean.definition.className === QUALIFIER_CONFIGURER) assume(bean, 'candidates');
    const called = suspects.size > 0 ? namesCalledAtStartUp(bean, suspects) : NONE;
    if (called.length > 0) for (const change of changesBy(bean, called)) assume(bean, change);
  }
}
