import type { ClassPath } from '../model/class-path.ts';
import type { Detail, Diagnosis, FileSummary } from '../model/diagnosis.ts';
import type { Document } from '../model/document.ts';
import type { Finding } from '../model/findings.ts';
import type { Settings } from '../model/workspace.ts';
import type { Runtime } from '../spring/runtime.ts';
import { findBystanders } from './bystanders.ts';
import type { Context } from './context.ts';
import { createOnDemand, startContext } from './create/startup.ts';
import { reportSurvivedCycles } from './cycles.ts';
import { loadContext, type Blueprint } from './load.ts';
import { observe } from './observed.ts';
import { chooseApplication, type Application } from './plan/application.ts';
import { makePlan, type Plan } from './plan/index.ts';
import { Recorder } from './recorder.ts';
import { Project, Simulation } from './simulation.ts';
import { summarize } from './summarize.ts';

/** A diagnosis whose problems are still bare facts. */
export type Outcome = Omit<Diagnosis, 'verdict' | 'problems'> & { readonly findings: readonly Finding[] };

function runContexts(sim: Simulation, { blueprints, dumps }: Plan): Context[] {
  const names = new Set<string>();
  const freeName = (wanted: string): string => {
    let name = wanted;
    for (let count = 2; names.has(name); count++) name = `${wanted} (${count})`;
    names.add(name);
    return name;
  };
  const started = new Map<Blueprint | undefined, Context>();
  for (const blueprint of blueprints) {
    const context = loadContext(sim, { ...blueprint, name: freeName(blueprint.name) }, started.get(blueprint.parent));
    started.set(blueprint, context);
    startContext(context);
  }
  sim.record.failures = 'on-demand';
  for (const context of started.values()) createOnDemand(context);
  for (const { postponed } of started.values()) for (const work of postponed) work();
  return [...started.values(), ...dumps.flatMap((dump) => observe(sim, dump, freeName))];
}

/** A file that Spring loads has failed the run where it was loaded. Any other trouble with the text is a warning. */
function reportReadIssues({ documents, record }: Simulation, isUnreadable: boolean): void {
  const reported = new Set(record.findings.flatMap((finding) => (finding.code === 'syntax' ? [finding.span] : [])));
  for (const { message, span, fatal } of documents.flatMap(({ issues }) => issues)) {
    if (!reported.has(span))
      record.findings.push({ code: 'syntax', message, span, standing: fatal && isUnreadable ? 'fatal' : 'survivable' });
  }
  if (!isUnreadable || documents.some(({ issues }) => issues.some(({ fatal }) => fatal))) return;
  const message =
    'No Spring configuration was found. Beanlens reads bean XML, Java classes, its own JSON format and Actuator /beans dumps.';
  record.findings.push({
    code: 'syntax',
    message,
    span: { file: documents[0]?.path ?? '', start: 0, end: 0 },
    standing: 'fatal',
  });
}

function isBroken({ issues }: Document): boolean {
  return issues.some(({ fatal }) => fatal);
}

async function classPathOf(
  { documents, hasBuild, artifacts, exclusions }: Application,
  runtime: Runtime,
): Promise<ClassPath | undefined> {
  const packaged = documents.find((document) => document.format === 'classpath');
  if (packaged || !hasBuild || !runtime.boot) return packaged?.classPath;
  return (await import('../spring/catalogue/index.ts')).loadCatalogue(runtime, artifacts, exclusions);
}

/** Does what Spring would do with the documents. Throws a `SettingsError` for a setting that cannot be followed. */
export async function simulate(documents: readonly Document[], settings: Settings, detail: Detail): Promise<Outcome> {
  const application = chooseApplication(documents, settings);
  const plan = makePlan(new Project(application), settings, application);
  const classPath = await classPathOf(application, plan.runtime);
  const sim = new Simulation(plan, application, classPath, new Recorder(detail === 'trace'));
  const contexts = runContexts(sim, plan);
  reportSurvivedCycles(sim.record);
  const entries = [...plan.parents, ...plan.entries];
  for (const entry of entries) if (entry.kind === 'file') sim.used.add(entry.name);
  const isUnreadable = entries.every((entry) => entry.kind === 'file' && isBroken(entry.document));
  reportReadIssues(sim, isUnreadable);

  const main = contexts.at(-1);
  const status = (document: Document): FileSummary['status'] =>
    isBroken(document) ? 'broken' : sim.used.has(document.path) ? 'used' : 'unused';
  return {
    ...summarize(sim, contexts, detail),
    basis: isUnreadable ? 'unreadable' : plan.blueprints.length > 0 ? 'simulated' : 'observed',
    findings: sim.record.findings,
    bystanders: findBystanders(sim, contexts),
    contexts: contexts.map(({ name, parent }) => ({ name, parent: parent?.name })),
    files: documents.map((document) => ({ path: document.path, format: document.format, status: status(document) })),
    setup: {
      runtime: plan.runtime.id,
      entries: plan.entries.map(({ name }) => name),
      parents: plan.parents.map(({ name }) => name),
      activeProfiles: main?.environment.profiles ?? [],
      knownProfiles: [...sim.knownProfiles].sort(),
      allowOverriding: main?.allowOverriding ?? !sim.switches.overridingOffByDefault,
      allowCircularReferences: main?.allowCircularReferences ?? !sim.switches.circularReferencesOffByDefault,
      otherApplications: plan.others,
      notes: plan.notes,
    },
  };
}
