import type { Diagnosis, ProblemCode, Severity } from '../model/diagnosis.ts';
import { LEFT_OUT_TITLES, type LeftOut } from '../model/left-out.ts';
import { numeral } from '../model/numeral.ts';

const MAX_NAMES = 8;
const MAX_LEFT_OUT = 2;
const MAX_SENTENCE = 1200;

export const count = (amount: number, noun: string): string => `${numeral(amount)} ${noun}${amount === 1 ? '' : 's'}`;

/** Where a code is explained, from the root of the package. */
export const documentationOf = (code: ProblemCode): string => `docs/problems.md#${code}`;

export function shortened(text: string): string {
  return text.length > MAX_SENTENCE ? `${text.slice(0, MAX_SENTENCE / 2)} … ${text.slice(-MAX_SENTENCE / 4)}` : text;
}

/** The last label of a long cycle is the one that closes it. */
export function firstAndLast<T>(items: readonly T[], limit: number): readonly T[] {
  return items.length > limit ? [...items.slice(0, limit - 1), ...items.slice(-1)] : items;
}

export function setupOf(
  { setup, basis, files }: Diagnosis,
  leftOut: readonly LeftOut[],
): (readonly [heading: string, text: string])[] {
  const list = (names: readonly string[]): string =>
    names.slice(0, MAX_NAMES).join(', ') + (names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '');
  const onOff = (allowed: boolean): string => (allowed ? 'allowed' : 'not allowed');
  const rules = `overriding ${onOff(setup.allowOverriding)}, circular references ${onOff(setup.allowCircularReferences)}`;
  const inactive = setup.knownProfiles.filter((profile) => !setup.activeProfiles.includes(profile));
  const profiles =
    (list(setup.activeProfiles) || (inactive.length > 0 ? 'none' : '')) +
    (inactive.length > 0 ? ` (not active: ${list(inactive)})` : '');
  const rows: readonly (readonly [string, string])[] = [
    ['Runtime', basis === 'simulated' ? `${setup.runtime} (${rules})` : ''],
    ['Entries', list(setup.entries)],
    ['Parents', list(setup.parents)],
    ['Others', setup.otherApplications.length > 0 ? `${list(setup.otherApplications)} (choose one with --entry)` : ''],
    ['Profiles', profiles],
    ['Broken', list(files.filter((file) => file.status === 'broken').map((file) => file.path))],
    ...leftOut.map((group) => ['Left out', describeLeftOut(group)] as const),
    ...setup.notes.map((note) => ['Note', note] as const),
  ];
  return rows.filter(([, text]) => text !== '');
}

function describeLeftOut({ reason, count: amount, paths }: LeftOut): string {
  const shown = paths.slice(0, MAX_LEFT_OUT);
  const rest = amount > shown.length ? ` and ${numeral(amount - shown.length)} more` : '';
  return `${LEFT_OUT_TITLES[reason]}: ${shown.join(', ')}${rest}`;
}

export function verdictOf({ verdict, basis, problems, beans, assumptions }: Diagnosis): {
  word: string;
  facts: string;
} {
  if (basis === 'unreadable') return { word: 'Not checked', facts: 'nothing in the input could be used.' };
  const tally = (severity: Severity): number => problems.filter((problem) => problem.severity === severity).length;
  const facts = [
    count(beans.filter((bean) => bean.state === 'registered').length, 'bean'),
    tally('error') > 0 ? count(tally('error'), 'error') : 'no errors',
    ...(tally('warning') > 0 ? [count(tally('warning'), 'warning')] : []),
    ...(assumptions.length > 0 ? [count(assumptions.length, 'assumption')] : []),
  ].join(', ');

  if (verdict === 'likely-starts') return { word: 'Likely starts', facts: `${facts}.` };
  if (verdict === 'starts') {
    return {
      word: 'Starts',
      facts: `${facts}.${basis === 'observed' ? ' This is the wiring of a running application.' : ''}`,
    };
  }
  return { word: 'Fails', facts: `${facts}.${tally('error') > 1 ? ' Spring stops at the first error.' : ''}` };
}
