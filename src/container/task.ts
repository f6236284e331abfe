/**
 * A computation that may nest to any depth. Inside one, `yield* call(other)` runs `other` on a stack kept on the heap,
 * so that a chain of 50,000 beans cannot overflow the real one. A bare `yield* other` is for nesting of fixed depth.
 */
export type Task<T = void> = Generator<Task<unknown>, T, unknown>;

export function* call<T>(task: Task<T>): Task<T> {
  return (yield task) as T;
}

/** A task with nothing left to do, for a plain function that only sometimes has to nest. */
// oxlint-disable-next-line require-yield -- that is its point
export function* done<T>(value: T): Task<T> {
  return value;
}

export function* inTurn(first: Task, second: Task): Task {
  yield* first;
  yield* second;
}

export function run<T>(root: Task<T>): T {
  const waiting: Task<unknown>[] = [];
  let outcome: unknown;
  let isError = false;
  for (let top: Task<unknown> | undefined = root; top;) {
    try {
      const step: IteratorResult<Task<unknown>> = isError ? top.throw(outcome) : top.next(outcome);
      isError = false;
      outcome = step.done ? step.value : undefined;
      if (!step.done) waiting.push(top);
      top = step.done ? waiting.pop() : step.value;
    } catch (error) {
      top = waiting.pop();
      outcome = error;
      isError = true;
    }
  }
  if (isError) throw outcome;
  return outcome as T;
}
