import type { Prediction } from './engine.ts';
import type { Bean, Outcome } from './outcome.ts';

export interface Comparison {
  /** In verdict, first error, beans or injections. None means agreement. */
  readonly differences: readonly string[];
  /** Counted apart from the rest. */
  readonly orderDifference?: string;
}

function list(names: readonly string[] = []): string {
  return `[${[...new Set(names)].toSorted().join(', ')}]`;
}

function* beanDifferences(springs: readonly Bean[], engines: readonly Bean[]): Generator<string> {
  const predicted = new Map(engines.map((bean) => [bean.name, bean]));
  const real = new Set(springs.map((bean) => bean.name));
  const lacking = [...real].filter((name) => !predicted.has(name));
  const extra = [...predicted.keys()].filter((name) => !real.has(name));
  if (lacking.length > 0) yield `lacks beans ${list(lacking)}`;
  if (extra.length > 0) yield `has extra beans ${list(extra)}`;
  if (predicted.size < engines.length) yield 'lists a bean twice';
  for (const { name, type, aliases, uses } of springs) {
    const bean = predicted.get(name);
    if (!bean) continue;
    if (type && bean.type !== type) yield `${name} is ${bean.type}, Spring ${type}`;
    if (list(bean.aliases) !== list(aliases))
      yield `${name} has aliases ${list(bean.aliases)}, Spring ${list(aliases)}`;
    if (uses && list(bean.uses) !== list(uses)) yield `${name} uses ${list(bean.uses)}, Spring ${list(uses)}`;
  }
}

export function compare(spring: Outcome, engine: Omit<Prediction, 'diagnosis'>): Comparison {
  const said = engine.error
    ? `${engine.verdict} (${engine.error.code}: ${engine.error.message.slice(0, 100)})`
    : engine.verdict;
  if ('code' in spring) {
    const agrees = engine.verdict === 'fails' && engine.error?.code === spring.code;
    const place = spring.bean ? ` in ${spring.bean}` : '';
    return { differences: agrees ? [] : [`${said}, Spring fails (${spring.code}${place}: ${spring.message})`] };
  }
  if (engine.verdict === 'fails' || engine.error) return { differences: [`${said}, Spring starts`] };
  if (engine.isAssumed)
    return { differences: engine.verdict === 'likely-starts' ? [] : ['starts, with nothing assumed'] };
  const [predicted, real] = [engine.order.join(' '), spring.order.join(' ')];
  return {
    differences: [...beanDifferences(spring.beans, engine.beans)],
    orderDifference: predicted === real ? undefined : `creates [${predicted}], Spring [${real}]`,
  };
}
