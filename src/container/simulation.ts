import type { ClassPath } from '../model/class-path.ts';
import type { ClassInfo } from '../model/classes.ts';
import { projectClassesOf, type Document } from '../model/document.ts';
import type { Settings } from '../model/workspace.ts';
import type { Runtime } from '../spring/runtime.ts';
import { standardAnnotations, type StandardAnnotations } from '../spring/standard-annotations.ts';
import { switchesFor, type Switches } from '../spring/switches.ts';
import { CreationStack } from './create/stack.ts';
import { Resources } from './environment/resources.ts';
import { mapStructImplementations } from './libraries/mapstruct.ts';
import type { Application } from './plan/application.ts';
import type { Plan } from './plan/index.ts';
import type { Recorder } from './recorder.ts';
import type { Prediction } from './registration.ts';
import { Annotations } from './types/annotations.ts';
import { TypeSystem } from './types/type-system.ts';

// These two are classes because V8 discards the code compiled for an object literal's fields when it first makes a second one.

/** The input, indexed. */
export class Project {
  readonly application: Application;
  /** From a jar, or from the catalogue for the build's dependencies. */
  readonly classPath?: ClassPath;
  readonly documents: readonly Document[];
  /** From source and class files, but not those that JSON describes. Two may share a name. */
  readonly classes: readonly ClassInfo[];
  readonly types: TypeSystem;
  readonly annotations: Annotations;
  readonly resources: Resources;
  /** With no build file, the class path is taken to be Spring and the sources. */
  readonly hasLibraries: boolean;
  readonly hasJava: boolean;
  /** JSON contexts may be as vague about classes as they like. */
  readonly jsonPaths: ReadonlySet<string>;

  constructor(application: Application, classPath?: ClassPath) {
    const { documents } = application;
    this.application = application;
    this.classPath = classPath;
    this.documents = documents;
    this.classes = documents.flatMap(projectClassesOf);
    const classes = documents.some(({ format }) => format === 'json')
      ? documents.flatMap((document) => ('classes' in document ? document.classes : []))
      : this.classes;
    this.hasLibraries = application.hasBuild || classPath !== undefined;
    const isWhole = this.hasLibraries && documents.every(({ format }) => format !== 'foreign');
    this.types = new TypeSystem(classes.concat(mapStructImplementations(classes)), isWhole, classPath);
    this.annotations = new Annotations(this.types);
    this.resources = new Resources(documents);
    this.hasJava = documents.some(({ format }) => format === 'java' || format === 'compiled');
    this.jsonPaths = new Set(documents.filter(({ format }) => format === 'json').map(({ path }) => path));
  }
}

/** One run of the container, shared by all its contexts. */
export class Simulation extends Project {
  readonly settings: Settings;
  readonly runtime: Runtime;
  readonly switches: Switches;
  readonly standard: StandardAnnotations;
  readonly record: Recorder;
  readonly stack = new CreationStack();
  readonly plainPredictions = new Map<string, Prediction>();
  /** By annotation type, whether it narrows the candidates of an injection point. */
  readonly narrowingTypes = new Map<string, boolean>();
  /** Paths of the files that took part. */
  readonly used = new Set<string>();
  readonly knownProfiles = new Set<string>();

  constructor(
    { settings, runtime }: Plan,
    application: Application,
    classPath: ClassPath | undefined,
    record: Recorder,
  ) {
    super(application, classPath);
    const hasSnippets = this.documents.some((document) => document.format === 'java' && document.snippet);
    this.settings = settings;
    this.runtime = runtime;
    this.switches = switchesFor(runtime);
    this.standard = standardAnnotations(this.switches, hasSnippets);
    this.record = record;
  }
}

/** A real project for which nobody has said how it is launched may be given profiles and properties that it needs. */
export function isLaunchUnknown({ hasLibraries, settings }: Simulation): boolean {
  return hasLibraries && !settings.entries?.length && !settings.profiles?.length;
}

/** Whether the input is all that there is to the launch, rather than files that something unseen loads. */
export function isLaunchStated({ application, hasLibraries, settings }: Simulation): boolean {
  return Boolean(settings.entries?.length) || (application.launch !== undefined && !hasLibraries);
}
