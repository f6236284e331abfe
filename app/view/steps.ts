/** Work that yields wherever it could be put aside for a moment. */
export type Steps<T> = Generator<void, T, void>;

const SLICE_MS = 10;

export function* step<T>(work: () => T): Steps<T> {
  const result = work();
  yield;
  return result;
}

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const next = steps.next();
    if (next.done) return next.value;
  }
}

export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** Lets the browser draw and take input whenever the work has gone on for a while. */
export async function paced<T>(steps: Steps<T>): Promise<T> {
  for (let since = performance.now(); ;) {
    const next = steps.next();
    if (next.done) return next.value;
    if (performance.now() - since < SLICE_MS) continue;
    await nextTask();
    since = performance.now();
  }
}
