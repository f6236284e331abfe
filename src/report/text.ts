import type { Assumption, Diagnosis, Problem } from '../model/diagnosis.ts';
import type { LeftOut } from '../model/left-out.ts';
import { numeral } from '../model/numeral.ts';
import type { SourceFile } from '../model/workspace.ts';
import { Excerpts } from './excerpts.ts';
import { count, firstAndLast, setupOf, shortened, verdictOf } from './summary.ts';
import { painter, printable, type Paint } from './terminal.ts';

export interface TextOptions {
  /** Whether to use the terminal's colour codes. */
  readonly colour?: boolean;
  readonly leftOut?: readonly LeftOut[];
}

/** The JSON report has everything that these leave out. */
const MAX_LABELS = 12;
const MAX_ASSUMPTIONS = 30;

const TONES = { starts: 'good', 'likely-starts': 'warning', fails: 'error' } as const;

const sentence = (text: string): string => printable(shortened(text));

export function toTextReport(diagnosis: Diagnosis, files: readonly SourceFile[], options: TextOptions = {}): string {
  const paint = painter(options.colour ?? false);
  const excerpts = new Excerpts(files, paint);
  const paragraphs = [
    ...diagnosis.problems.map((problem) => describeProblem(problem, excerpts, paint)),
    describeAssumptions(diagnosis.assumptions, excerpts, paint),
    setupOf(diagnosis, options.leftOut ?? []).map(([heading, text]) => `${heading}:`.padEnd(10) + sentence(text)),
    [describeVerdict(diagnosis, paint)],
  ];
  return `${paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')}\n`;
}

function describeProblem(problem: Problem, excerpts: Excerpts, paint: Paint): string[] {
  const { severity, code, title, message, labels, exception, help } = problem;
  const remark = (kind: string, text: string): string =>
    `   ${paint('frame', '=')} ${paint('strong', kind)}: ${sentence(text)}`;
  const shown = firstAndLast(labels, MAX_LABELS);
  const hidden = labels.length - shown.length;
  return [
    `${paint(severity, `${severity}[${code}]`)}${paint('strong', `: ${printable(title)}`)}`,
    `  ${sentence(message)}`,
    ...excerpts.draw(shown, severity),
    ...(hidden > 0 ? [remark('note', `${count(hidden, 'more place')} not shown; --format json has them.`)] : []),
    ...(exception ? [remark('exception', exception)] : []),
    ...help.map((text) => remark('help', text)),
    remark('more', `beanlens explain ${code}`),
  ];
}

function describeAssumptions(assumptions: readonly Assumption[], excerpts: Excerpts, paint: Paint): string[] {
  if (assumptions.length === 0) return [];
  const lines = assumptions.slice(0, MAX_ASSUMPTIONS).flatMap(({ id, message, span, flippable, flipped }) => {
    const argument = /^[\w.:/@-]+$/.test(id) ? id : `'${printable(id).replaceAll("'", String.raw`'\''`)}'`;
    return [
      `  - ${sentence(message)}${span ? ` (${excerpts.place(span)})` : ''}`,
      ...(flippable ? [`    ${flipped ? 'Flipped by' : 'To assume the opposite:'} --flip ${argument}`] : []),
    ];
  });
  const hidden = assumptions.length - MAX_ASSUMPTIONS;
  const rest = hidden > 0 ? [`  … and ${numeral(hidden)} more; --format json lists all.`] : [];
  return [paint('strong', 'Assumed, because the input does not show it:'), ...lines, ...rest];
}

function describeVerdict(diagnosis: Diagnosis, paint: Paint): string {
  const { word, facts } = verdictOf(diagnosis);
  return `${paint(diagnosis.basis === 'unreadable' ? 'error' : TONES[diagnosis.verdict], word)}: ${facts}`;
}
