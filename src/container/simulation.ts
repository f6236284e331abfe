import type { ClassPath } from '../model/class-path.ts';
import type { Document } from '../model/document.ts';
import type { Settings } from '../model/workspace.ts';
import type { Runtime } from '../spring/runtime.ts';
import { standardAnnotations, type StandardAnnotations } from '../spring/standard-annotations.ts';
import { switchesFor, type Switches } from '../spring/switches.ts';
import { CreationStack } from './create/stack.ts';
import { Resources } from './environment/resources.ts';
import { mapStructImplementations } from './libraries/mapstruct.ts';
import type { Application } from './plan/application.ts';
import type { Recorder } from './recorder.ts';
import type { Prediction } from './registration.ts';
import { Annotations } from './types/annotations.ts';
import { TypeSystem } from './types/type-system.ts';

/** The input, indexed. */
export interface Project {
  readonly application: Application;
  /** From a jar, or from the catalogue for the build's dependencies. */
  readonly classPath?: ClassPath;
  readonly documents: readonly Document[];
  readonly types: TypeSystem;
  readonly annotations: Annotations;
  readonly resources: Resources;
  /** With no build file, the class path is taken to be Spring and the sources. */
  readonly hasLibraries: boolean;
  readonly hasJava: boolean;
  /** JSON contexts may be as vague about classes as they like. */
  readonly jsonPaths: ReadonlySet<string>;
}

/** One run of the container, shared by all its contexts. */
export interface Simulation extends Project {
  readonly settings: Settings;
  readonly runtime: Runtime;
  readonly switches: Switches;
  readonly standard: StandardAnnotations;
  readonly record: Recorder;
  readonly stack: CreationStack;
  readonly plainPredictions: Map<string, Prediction>;
  /** By annotation type, whether it narrows the candidates of an injection point. */
  readonly narrowingTypes: Map<string, boolean>;
  /** Paths of the files that took part. */
  readonly used: Set<string>;
  readonly knownProfiles: Set<string>;
}

export function indexProject(application: Application, classPath?: ClassPath): Project {
  const { documents } = application;
  const classes = documents.flatMap((document) => ('classes' in document ? document.classes : []));
  const hasLibraries = application.hasBuild || classPath !== undefined;
  const isWhole = hasLibraries && documents.every(({ format }) => format !== 'foreign');
  const types = new TypeSystem([...classes, ...mapStructImplementations(classes)], isWhole, classPath);
  return {
    application,
    classPath,
    documents,
    types,
    annotations: new Annotations(types),
    resources: new Resources(documents),
    hasLibraries,
    hasJava: documents.some(({ format }) => format === 'java' || format === 'compiled'),
    jsonPaths: new Set(documents.flatMap(({ format, path }) => (format === 'json' ? [path] : []))),
  };
}

/** A real project for which nobody has said how it is launched may be given profiles and properties that it needs. */
export function isLaunchUnknown({ hasLibraries, settings }: Simulation): boolean {
  return hasLibraries && !settings.entries?.length && !settings.profiles?.length;
}

/** Whether the input is all that there is to the launch, rather than files that something unseen loads. */
export function isLaunchStated({ application, hasLibraries, settings }: Simulation): boolean {
  return Boolean(settings.entries?.length) || (application.launch !== undefined && !hasLibraries);
}

export function newSimulation(project: Project, settings: Settings, runtime: Runtime, record: Recorder): Simulation {
  const switches = switchesFor(runtime);
  // No spread, which would give each run's object a new shape and undo what V8 has compiled for the last.
  const own = {
    settings,
    runtime,
    switches,
    standard: standardAnnotations(
      switches,
      project.documents.some((document) => document.format === 'java' && document.snippet),
    ),
    record,
    stack: new CreationStack(),
    plainPredictions: new Map<string, Prediction>(),
    narrowingTypes: new Map<string, boolean>(),
    used: new Set<string>(),
    knownProfiles: new Set<string>(),
  };
  return Object.assign(own, project);
}
