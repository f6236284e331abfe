import { describe, expect, it } from 'vitest';
import { emphasise } from './emphasis.ts';
import { shortLabel } from './labels.ts';
import { selectionAt } from './source-selection.ts';
import { bean, edge, index, problem, view } from './testing.ts';

const looks = (items) => items.map(({ look }) => look);

describe('looks', () => {
  it('a bean that nearly serves a missing one does not fail', () => {
    const missing = problem('missing-bean', 'error', ['user', 'stoer', 'store'], ['user>stoer']);
    const { nodes } = view(index(['user', bean('stoer', { state: 'missing' }), 'store'], ['user>stoer'], [missing]));
    expect(looks(nodes)).toEqual(['error', 'missing', 'candidate']);
  });

  it.each([
    ['error', 'fatal-cycle'],
    ['warning', 'tolerated-cycle'],
  ])('a cycle that is an %s is drawn as a %s', (severity, look) => {
    const cycle = problem('cycle', severity, ['a', 'b'], ['a>b', 'b>a']);
    const { nodes, edges } = view(index(['a', 'b', 'c'], ['a>b', 'b>a', 'c>a'], [cycle]));
    expect(looks(nodes)).toEqual([look, look, 'plain']);
    expect(looks(edges)).toEqual([look, look, 'plain']);
  });

  it.each([
    ['override', 'warning', ['winner', 'ghost'], 'overrides'],
    ['duplicate-name', 'error', ['conflict', 'conflict'], 'same name'],
  ])('the loser of an %s stands beside its rival, with a labelled connector', (code, severity, expected, label) => {
    const loser = bean('old', { state: 'overridden', rival: 'new' });
    const { nodes, edges } = view(index(['new', loser], [], [problem(code, severity, ['new', 'old'])]));
    expect(looks(nodes)).toEqual(expected);
    expect(nodes[1].beside).toBe('new');
    expect(edges).toMatchObject([{ from: 'new', to: 'old', label }]);
  });

  it('the consumer of an ambiguous injection fails, and the others are only candidates', () => {
    const tied = ['a>x', 'a>y'];
    const edges = tied.map((id) => edge(id, { status: 'candidate' }));
    const { nodes } = view(index(['a', 'x', 'y'], edges, [problem('ambiguous-bean', 'error', ['a', 'x', 'y'], tied)]));
    expect(looks(nodes)).toEqual(['error', 'candidate', 'candidate']);
  });

  it('parallel edges share one line, led by the one in trouble', () => {
    const edges = [edge('a>b'), edge('a>b>again', { kind: 'constructor' })];
    const drawn = view(index(['a', 'b'], edges, [problem('cycle', 'error', [], ['a>b>again'])]));
    expect(drawn.edges).toMatchObject([{ look: 'fatal-cycle', label: 'constructor', edgeIds: ['a>b>again', 'a>b'] }]);
  });

  it.each([
    ['shop.orders.OrderService#0', 'OrderService#0'],
    ['jms.queue.orders', 'jms.queue.orders'],
    ['org.springframework.context.annotation.internalProcessor', 'internalProcessor'],
    ['aVeryLongNameThatGoesOnAndOnWithoutAnEnd', 'aVeryLongNameTh…OnWithoutAnEnd'],
  ])('%s is labelled %s', (name, label) => expect(shortLabel(name)).toBe(label));
});

describe('selection', () => {
  it('lights up dependencies and dependents, but not siblings', () => {
    const indexed = index(['top', 'me', 'sibling', 'dao', 'db'], ['top>me', 'top>sibling', 'me>dao', 'dao>db']);
    const { nodes } = emphasise(indexed, view(indexed), { kind: 'bean', id: 'me' });
    expect(Object.fromEntries(nodes)).toEqual({ me: 'selected', top: 'used-by', dao: 'uses', db: 'related' });
  });

  it('follows the caret to a problem on its line, else the edge there, else the bean around it', () => {
    const span = (start, end) => ({ file: 'a.xml', start, end });
    const indexed = index(
      [bean('a', { span: span(0, 400) })],
      [edge('a>b', { span: span(110, 120) }), edge('a>c', { span: span(210, 220) })],
      [problem('missing-bean', 'error', [], [], [{ span: span(210, 220) }])],
    );
    const onLine = (line, file = 'a.xml') =>
      selectionAt(indexed, { file, offset: line * 100 + 50, lineStart: line * 100, lineEnd: line * 100 + 99 })?.id;
    expect([0, 1, 2, 3, 5].map((line) => onLine(line))).toEqual(['a', 'a>b', 'missing-bean', 'a', undefined]);
    expect(onLine(1, 'b.xml')).toBeUndefined();
  });
});
