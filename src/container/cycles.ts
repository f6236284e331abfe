import type { Recorder } from './recorder.ts';
import type { Registration, Wire } from './registration.ts';
import { isSingleton } from './resolve/merge.ts';

function eagerWires(bean: Registration): Wire[] {
  return bean.wires.filter(({ deferred, status, kind }) => !deferred && status === 'chosen' && kind !== 'parent');
}

/** The groups of beans that all reach one another, by Tarjan's method with an explicit stack. */
function knotsAmong(beans: readonly Registration[]): Registration[][] {
  const marks = new Map<Registration, { readonly order: number; lowest: number; isOpen: boolean }>();
  const open: Registration[] = [];
  const knots: Registration[][] = [];
  const path: { readonly bean: Registration; readonly wires: Iterator<Wire>; readonly base: number }[] = [];

  function enter(bean: Registration): void {
    marks.set(bean, { order: marks.size, lowest: marks.size, isOpen: true });
    path.push({ bean, wires: eagerWires(bean).values(), base: open.push(bean) - 1 });
  }

  for (const root of beans) {
    if (!marks.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const [mark, next] = [marks.get(top.bean), top.wires.next()];
      if (!mark) break;
      if (!next.done) {
        const reached = marks.get(next.value.to);
        if (!reached) enter(next.value.to);
        else if (reached.isOpen) mark.lowest = Math.min(mark.lowest, reached.order);
        continue;
      }
      path.pop();
      const below = marks.get(path.at(-1)?.bean ?? top.bean);
      if (below) below.lowest = Math.min(below.lowest, mark.lowest);
      if (mark.lowest !== mark.order) continue;
      const knot = open.splice(top.base);
      for (const member of knot) Object.assign(marks.get(member) ?? {}, { isOpen: false });
      knots.push(knot);
    }
  }
  return knots;
}

/** The shortest loop that begins with `first`. */
function loopThrough(first: Wire, members: ReadonlySet<Registration>): Wire[] {
  const reachedBy = new Map<Registration, Wire>([[first.to, first]]);
  for (const bean of reachedBy.keys()) {
    if (reachedBy.has(first.from)) break;
    for (const wire of eagerWires(bean))
      if (members.has(wire.to) && !reachedBy.has(wire.to)) reachedBy.set(wire.to, wire);
  }
  const loop: Wire[] = [];
  for (let wire = reachedBy.get(first.from); wire && wire !== first; wire = reachedBy.get(wire.from)) loop.push(wire);
  return [first, ...loop.reverse()];
}

/** Such an edge is followed before its bean exists, so the cycle starts only if creation enters it elsewhere. */
function isRigid({ kind, from }: Wire): boolean {
  if (kind === 'observed') return false;
  return kind === 'constructor' || kind === 'factory' || kind === 'call' || (!from.owner && !isSingleton(from));
}

/** Warns of each knot of cycles that start-up got through. Those it did not have been reported where it failed. */
export function reportSurvivedCycles(record: Recorder): void {
  const failed = new Set(
    record.findings.flatMap((finding) => (finding.code === 'cycle' ? finding.loop.map(({ from }) => from) : [])),
  );
  const suspects = record.cycleSuspects;
  const observed = record.beans.filter(({ wires }) => wires[0]?.kind === 'observed');
  const order = new Map(suspects.length + observed.length > 0 ? record.beans.map((bean, index) => [bean, index]) : []);
  for (const found of knotsAmong([...suspects, ...observed])) {
    const beans = found.sort((a, b) => (order.get(a) ?? 0) - (order.get(b) ?? 0));
    const members = new Set(beans);
    const knot = beans.flatMap(eagerWires).filter(({ to }) => members.has(to));
    const rigid = knot.find(isRigid);
    const first = rigid ?? knot[0];
    if (!first || beans.some((bean) => failed.has(bean))) continue;
    const outcome = first.kind === 'observed' ? 'observed' : rigid ? 'fragile' : 'tolerated';
    record.warn({ code: 'cycle', loop: loopThrough(first, members), knot, outcome });
  }
}
