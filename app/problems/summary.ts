import type { Diagnosis, Severity } from '../../src/index.ts';
import { plural, runtimeName } from '../ui/words.ts';

export interface VerdictSummary {
  readonly tone: 'error' | 'good' | 'info' | 'neutral';
  readonly headline: string;
  readonly detail: string;
  readonly counts: readonly { readonly text: string; readonly tone: Severity | 'neutral' }[];
}

export const HEADLINES = {
  fails: { headline: 'Fails', tone: 'error' },
  starts: { headline: 'Starts', tone: 'good' },
  'likely-starts': { headline: 'Likely starts', tone: 'info' },
} as const;

export function summarise(diagnosis: Diagnosis): VerdictSummary {
  const { problems, beans, verdict } = diagnosis;
  const counts = [
    { noun: 'error', tone: 'error', number: problems.filter(({ severity }) => severity === 'error').length },
    { noun: 'warning', tone: 'warning', number: problems.filter(({ severity }) => severity === 'warning').length },
    {
      // The graph also counts the others that it draws.
      noun: beans.some(({ origin }) => origin !== 'project') ? 'own bean' : 'bean',
      tone: 'neutral',
      number: beans.filter(({ state, origin }) => state === 'registered' && origin === 'project').length,
    },
  ] as const;
  return {
    ...HEADLINES[verdict],
    detail: detailOf(diagnosis),
    counts: counts
      .filter(({ number }) => number > 0)
      .map(({ number, noun, tone }) => ({ text: plural(number, noun), tone })),
  };
}

function detailOf({ basis, verdict, problems, assumptions, setup }: Diagnosis): string {
  if (basis === 'unreadable') return 'The input could not be read.';
  if (basis === 'observed' && verdict === 'starts') return 'This is the wiring of a running application.';
  const runtime = runtimeName(setup.runtime);
  const error = problems.find(({ severity }) => severity === 'error');
  if (error?.code === 'syntax') return 'Part of the input could not be read.';
  if (error) return `${runtime} stops here: ${error.title}.`;
  if (verdict === 'likely-starts') return `No error on ${runtime}, given ${plural(assumptions.length, 'assumption')}.`;
  const warning = problems.find(({ severity }) => severity === 'warning');
  return warning ? `${runtime} can wire this, but take a look: ${warning.title}.` : `${runtime} can wire this context.`;
}
