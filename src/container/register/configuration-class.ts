import type { ClassInfo } from '../../model/classes.ts';
import type { NameAt } from '../../model/span.ts';
import { BEAN, COMPONENT, COMPONENT_SCAN, CONFIGURATION, IMPORT, IMPORT_RESOURCE, ORDER } from '../../spring/names.ts';
import type { Cause } from '../../model/trace.ts';
import type { Registration } from '../registration.ts';
import type { Project, Simulation } from '../simulation.ts';
import type { MergedAnnotation } from '../types/annotations.ts';
import { annotatedMethods, type BoundMethod } from '../types/members.ts';

/** A class that has been parsed for what it contributes, and waits to be loaded. */
export interface ConfigurationClass {
  readonly info: ClassInfo;
  /** Its own definition. An imported class gets one only when it is loaded. */
  bean?: Registration;
  /** Spring read it by reflection rather than from its class file. */
  readonly reflective: boolean;
  /** It was registered before a round of parsing began. */
  readonly isRoot: boolean;
  readonly importedBy: Set<ConfigurationClass>;
  readonly methods: BoundMethod[];
  readonly resources: NameAt[];
  /** Work that Spring leaves to registrars, which run last. */
  readonly registrars: (() => void)[];
  inDoubt: boolean;
  /** What has led to it, itself included. */
  causes: readonly Cause[];
}

export function configurationClass(
  info: ClassInfo,
  given: Partial<Pick<ConfigurationClass, 'bean' | 'reflective' | 'importedBy' | 'inDoubt' | 'causes'>>,
): ConfigurationClass {
  return {
    info,
    bean: given.bean,
    reflective: given.reflective ?? false,
    isRoot: false,
    importedBy: given.importedBy ?? new Set(),
    methods: [],
    resources: [],
    registrars: [],
    inDoubt: given.inDoubt ?? false,
    causes: given.causes ?? [],
  };
}

export function hasBeanMethods({ annotations }: Project, info: ClassInfo): boolean {
  return annotatedMethods(info).some((method) => annotations.has(method.annotations, BEAN));
}

const CANDIDATE_MARKS = [COMPONENT, IMPORT, IMPORT_RESOURCE];

export function isConfigurationCandidate(sim: Simulation, info: ClassInfo): boolean {
  if (info.kind === 'interface' || info.kind === 'annotation') return false;
  // Repeated scans sit in a container annotation, which older releases did not look into here.
  const scans = sim.annotations.findAll(info.annotations, COMPONENT_SCAN);
  const areAllRepeated = scans.length > 1 && scans.every(({ carrier }) => !carrier);
  if (scans.length > 0 && (!areAllRepeated || sim.switches.repeatedMetaAnnotationsAllCount)) return true;
  return sim.annotations.has(info.annotations, CANDIDATE_MARKS) || hasBeanMethods(sim, info);
}

export function configurationAnnotation({ annotations }: Project, info: ClassInfo): MergedAnnotation | undefined {
  return annotations.find(info.annotations, CONFIGURATION);
}

/** Whether calls between its `@Bean` methods go through the container. */
export function proxiesBeanMethods(project: Project, info: ClassInfo): boolean {
  return configurationAnnotation(project, info)?.flag('proxyBeanMethods', true) ?? false;
}

export const LOWEST_PRECEDENCE = 2 ** 31 - 1;

export function orderOf({ annotations }: Project, info: ClassInfo): number {
  return annotations.find(info.annotations, ORDER)?.number('value') ?? LOWEST_PRECEDENCE;
}
