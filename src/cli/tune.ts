import { setFlagsFromString } from 'node:v8';

/**
 * A check is over before much inlining could pay, and Node 20 has no quicker compiler to use meanwhile. Flags differ
 * between releases of V8, so they are set only on the one where they were measured.
 */
export function tuneForShortRun(): void {
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString('--max-inlined-bytecode-size=60');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=100');
  setFlagsFromString('--no-incremental-marking-task');
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--semi-space-growth-factor=16');
}
