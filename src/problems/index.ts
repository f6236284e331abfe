import type { Problem, Severity } from '../model/diagnosis.ts';
import { topLevel, type Finding, type Standing } from '../model/findings.ts';
import { abstractBean } from './abstract-bean.ts';
import { ambiguousBean } from './ambiguous-bean.ts';
import { cycle } from './cycle.ts';
import { duplicateName } from './duplicate-name.ts';
import { earlyInitialization } from './early-initialization.ts';
import { ignoredInjection } from './ignored-injection.ts';
import { inactiveScope } from './inactive-scope.ts';
import { inheritedBeanMethod } from './inherited-bean-method.ts';
import { invalidDefinition } from './invalid-definition.ts';
import { missingBean } from './missing-bean.ts';
import { nameConflict } from './name-conflict.ts';
import { noConstructor } from './no-constructor.ts';
import { overloadedBeanMethod } from './overloaded-bean-method.ts';
import { overrideForbidden } from './override-forbidden.ts';
import { override } from './override.ts';
import { suspiciousCondition } from './suspicious-condition.ts';
import { syntax } from './syntax.ts';
import { unresolvedPlaceholder } from './unresolved-placeholder.ts';
import type { Worder, Wording } from './wording.ts';
import { wrongType } from './wrong-type.ts';

const WORDERS: { readonly [Code in Finding['code']]: Worder<Code> } = {
  'abstract-bean': abstractBean,
  'ambiguous-bean': ambiguousBean,
  cycle,
  'duplicate-name': duplicateName,
  'early-initialization': earlyInitialization,
  'ignored-injection': ignoredInjection,
  'inactive-scope': inactiveScope,
  'inherited-bean-method': inheritedBeanMethod,
  'invalid-definition': invalidDefinition,
  'missing-bean': missingBean,
  'name-conflict': nameConflict,
  'no-constructor': noConstructor,
  'overloaded-bean-method': overloadedBeanMethod,
  override,
  'override-forbidden': overrideForbidden,
  'suspicious-condition': suspiciousCondition,
  syntax,
  'unresolved-placeholder': unresolvedPlaceholder,
  'wrong-type': wrongType,
};

const CAVEATS: Readonly<Record<Standing, string>> = {
  fatal: '',
  survivable: '',
  'on-demand': ' Start-up does not get here: it fails when the bean is first used.',
  doubtful: ' Whether this stops start-up hangs on something that the input does not show.',
};

const RANKS: Readonly<Record<Severity, number>> = { error: 0, warning: 1, info: 2 };

function toProblem(finding: Finding): Omit<Problem, 'id'> {
  const { code, standing } = finding;
  const wording = (WORDERS[code] as (facts: Finding) => Wording)(finding);
  const subjects = [...wording.beans, ...(wording.related ?? [])].filter((bean) => typeof bean === 'object');
  const distinct = (items: readonly (string | false | undefined)[]): string[] =>
    [...new Set(items)].filter((item) => typeof item === 'string' && item !== '') as string[];
  return {
    code,
    severity: standing === 'fatal' ? 'error' : standing === 'survivable' ? (wording.severity ?? 'warning') : 'warning',
    title: wording.title,
    message: wording.message + CAVEATS[standing],
    beans: distinct(wording.beans.map((bean) => (typeof bean === 'object' ? topLevel(bean).name : bean))),
    beanIds: distinct(subjects.map(({ id }) => id)),
    edgeIds: distinct((wording.links ?? []).map((link) => link?.id)),
    labels: wording.labels.flatMap(([span, message]) => (span?.file ? [{ span, message }] : [])),
    help: distinct(wording.help),
    exception: wording.exception,
  };
}

/** Words the findings, drops repeats, and puts errors first without changing their order. */
export function describeProblems(findings: readonly Finding[]): Problem[] {
  return describeFindings(findings).map(({ problem }) => problem);
}

/** The same, with the facts behind each problem. */
export function describeFindings(
  findings: readonly Finding[],
): { readonly problem: Problem; readonly finding: Finding }[] {
  const seen = new Set<string>();
  const uses = new Map<string, number>();
  // What has no place in the input happens inside libraries, where nobody can act on a warning.
  const problems = findings
    .map((finding) => ({ finding, problem: toProblem(finding) }))
    .filter(({ problem }) => problem.severity === 'error' || problem.labels.length > 0)
    .sort((a, b) => RANKS[a.problem.severity] - RANKS[b.problem.severity]);
  return problems.flatMap(({ problem, finding }) => {
    const place = problem.labels[0]?.span;
    // Children of one template, or subclasses of one class, share a fault; it is one problem.
    const sameFault =
      place && ['missing-bean', 'unresolved-placeholder'].includes(problem.code)
        ? problem.labels[0]?.message
        : problem.message;
    const key = JSON.stringify([problem.code, place?.file, place?.start, sameFault]);
    if (seen.has(key)) return [];
    seen.add(key);
    const stem = `${problem.code}:${problem.beans.slice(0, 3).join(',')}`;
    const count = uses.get(stem) ?? 0;
    uses.set(stem, count + 1);
    return [{ finding, problem: { id: count === 0 ? stem : `${stem}~${count}`, ...problem } }];
  });
}
