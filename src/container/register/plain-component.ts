import type { ClassInfo } from '../../model/classes.ts';
import { COMPONENT, COMPONENT_SCAN, CONFIGURATION, IMPORT_RESOURCE, PROPERTY_SOURCE } from '../../spring/names.ts';
import { isConditional } from '../conditions/from-annotations.ts';
import type { Simulation } from '../simulation.ts';
import type { TypeTest } from '../types/annotations.ts';
import { hasBeanMethods } from './configuration-class.ts';
import { mayImport } from './imports.ts';

const CONFIGURING: ReadonlySet<string> = new Set([CONFIGURATION, COMPONENT_SCAN, IMPORT_RESOURCE, PROPERTY_SOURCE]);

const mayConfigure: TypeTest = (all, types) =>
  all.some(({ type }) => CONFIGURING.has(type)) || mayImport(all, types) || isConditional(all, types);

function contributes(sim: Simulation, info: ClassInfo | undefined): boolean {
  return info !== undefined && (sim.annotations.anyPasses(info.annotations, mayConfigure) || hasBeanMethods(sim, info));
}

/** A component in which `ConfigurationParser` would find nothing. Whatever that looks for has to be ruled out here. */
export function isPlainComponent(sim: Simulation, info: ClassInfo): boolean {
  const { annotations, types } = sim;
  if (info.superclass || info.memberClasses.length > 0 || !annotations.has(info.annotations, COMPONENT)) return false;
  if (info.interfaces.length === 0) return !contributes(sim, info);
  return ![...types.ancestry(info.name).names].some((name) => contributes(sim, types.find(name)));
}
