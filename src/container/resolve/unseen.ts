import type { ClassInfo } from '../../model/classes.ts';
import type { Wanted } from '../../model/findings.ts';
import { erasure, shortName, type TypeRef } from '../../model/type-ref.ts';
import { providesName, providesType, type Infrastructure } from '../../spring/infrastructure.ts';
import {
  BOOT_BEAN_NAMES,
  GENERATING_ANNOTATION,
  INERT_ANNOTATION,
  NEVER_AUTO_CONFIGURED,
  WEB_TYPE,
} from '../../spring/provided.ts';
import { MYBATIS_MAPPER } from '../../spring/repositories.ts';
import type { Context, Gap } from '../context.ts';
import { isRepository } from '../libraries/repositories.ts';
import { isInPackage } from '../register/scan.ts';
import type { Registration } from '../registration.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { wouldServe } from './clues.ts';
import { exposedType, predict } from './predict.ts';

const AUTO_CONFIGURATION = "Boot's auto-configuration";

/** A gap named like this may implement the project's interfaces. */
const SCANNING_GAP = /Scan|Repositor|Mapper|Client|import|^</;

function gapsOf(context: Context): Gap[] {
  return context.parent ? context.lineage.flatMap(({ gaps }) => gaps) : context.gaps;
}

function isAutoConfigured(context: Context): boolean {
  return context.lineage.some(({ autoConfigured }) => autoConfigured);
}

function seesAllLibraries({ sim }: Context): boolean {
  return sim.classPath?.unknownArtifacts.length === 0;
}

/** Auto-configuration has such a bean to offer, and has been seen to hold it back. */
function hasBackedOff({ lineage }: Context, wanted: Wanted): boolean {
  return lineage.some(({ absentees }) =>
    absentees.some((bean) => bean.state === 'skipped' && !bean.span && wouldServe(bean, wanted)),
  );
}

/** A library may write the class behind a repository, mapper or client, or register a class that bears its annotation. */
function generatorOf(types: TypeSystem, info: ClassInfo): string | undefined {
  const marker = info.annotations.find(
    ({ type }) => GENERATING_ANNOTATION.test(type) || (!types.find(type) && !INERT_ANNOTATION.test(type)),
  );
  if (marker) return `the library behind @${shortName(marker.type)}`;
  if (info.kind !== 'interface') return undefined;
  const { names, unknown } = types.ancestry(info.name);
  const base = [...names].find((name) => !types.isProject(name) && /Repository$|Mapper$/.test(name)) ?? unknown[0];
  return base && `the library behind ${shortName(base)}`;
}

/** A repository or mapper that lies outside every scan for its kind gets no implementation. */
function isBeyondScans(context: Context, info: ClassInfo): boolean {
  const { sim } = context;
  const isMapper = info.annotations.some(({ type }) => type === MYBATIS_MAPPER);
  const kind = isRepository(sim, info) ? 'repository' : isMapper ? 'mapper' : undefined;
  const scans = context.lineage.flatMap(({ interfaceScans }) => interfaceScans).filter((scan) => scan.kind === kind);
  const hasOtherScans = gapsOf(context).some(({ what }) => SCANNING_GAP.test(what));
  return scans.length > 0 && !hasOtherScans && !scans.some((scan) => isInPackage(info.name, scan.package));
}

function unseenProjectType(context: Context, info: ClassInfo): string | undefined {
  const { types } = context.sim;
  const subtypes = types.projectSubtypes(info.name);
  const generator =
    subtypes.map((subtype) => !isBeyondScans(context, subtype) && generatorOf(types, subtype)).find(Boolean) ||
    undefined;
  if (generator || subtypes.some(({ isAbstract }) => !isAbstract)) return generator;
  const scanner = gapsOf(context).find(({ what }) => SCANNING_GAP.test(what));
  return scanner?.what;
}

function infrastructureOf({ annotationConfig, proxying, schedules }: Context): Infrastructure[] {
  // `<task:annotation-driven>` switches both on.
  const isScheduling = schedules || (proxying.has('async') && !proxying.get('async')?.inJava);
  return [
    ...proxying.keys(),
    ...(annotationConfig ? (['annotations'] as const) : []),
    ...(isScheduling ? (['scheduling'] as const) : []),
  ];
}

/** Whether one of Spring's own beans serves. */
export function isServedBySpring({ lineage }: Context, wanted: Wanted): boolean {
  return lineage
    .flatMap(infrastructureOf)
    .some((each) => ('name' in wanted ? providesName(each, wanted.name) : providesType(each, erasure(wanted.type))));
}

/** What might provide a bean of this type although the input shows none; undefined when nothing could. */
export function unseenProviderOfType(context: Context, type: TypeRef): string | undefined {
  const { types, hasJava, hasLibraries } = context.sim;
  const gaps = gapsOf(context);
  const open = gaps.find(({ reach }) => reach === 'anything');
  if (open) return open.what;
  const name = erasure(type).replaceAll('[]', '');
  const info = types.find(name);
  if (info?.origin === 'project') return unseenProjectType(context, info);
  if (WEB_TYPE.test(name)) return 'the web server';
  const isPlainValue = /^(\w+|java\.lang\.\w+)$/.test(name) && (info !== undefined || /^[a-z]+$/.test(name));
  if (isPlainValue) return undefined;
  if (!info && hasJava) return 'code that is not in the input';
  if (isAutoConfigured(context)) {
    const isRuledOut =
      NEVER_AUTO_CONFIGURED.test(name) ||
      context.sim.classPath?.starterFor(name) !== undefined ||
      hasBackedOff(context, { type, qualifiers: [] });
    if (!isRuledOut || (hasLibraries && !seesAllLibraries(context))) return AUTO_CONFIGURATION;
  }
  if (name.startsWith('java.') && !hasLibraries) return undefined;
  return gaps[0]?.what ?? (context.lineage.some(({ hasSketches }) => hasSketches) ? 'a namespace element' : undefined);
}

/** The same for a name. The type that is expected of it, where one is, can rule a library out. */
export function unseenProviderOfName(context: Context, name: string, type?: TypeRef): string | undefined {
  const { types, hasLibraries } = context.sim;
  const gaps = gapsOf(context);
  const open = gaps.find(({ reach }) => reach === 'anything');
  if (open) return open.what;
  if (name.includes('#{') || (name.includes('${') && context.configurers.length > 0))
    return 'a name that is only known at run time';
  if (type && (types.isProject(erasure(type)) || !types.find(erasure(type))))
    return unseenProviderOfType(context, type);
  const mayBeBoots = seesAllLibraries(context)
    ? BOOT_BEAN_NAMES.has(name) && !hasBackedOff(context, { name })
    : hasLibraries || BOOT_BEAN_NAMES.has(name);
  if (isAutoConfigured(context) && mayBeBoots) return AUTO_CONFIGURATION;
  return gaps[0]?.what;
}

function isVague(bean: Registration): boolean {
  const { actual, isFactoryBean, isProductExact, isNull } = predict(bean);
  return isFactoryBean ? !isProductExact : !actual && !isNull && bean.phase === 'created';
}

/** A bean that is declared by a supertype, and whose object's class cannot be seen, may turn out to be of the type. */
export function vaguelyTypedBean(context: Context, required: string): Registration | undefined {
  const supertypes = [...context.sim.types.ancestry(required).names].filter((name) => name !== required);
  const distanceOf = (bean: Registration): number => {
    const type = exposedType(bean);
    return type ? supertypes.indexOf(erasure(type)) : -1;
  };
  return context.lineage.flatMap(({ index, registry }) =>
    index.inexact
      .filter((bean) => distanceOf(bean) >= 0 && isVague(bean) && registry.holds(bean))
      .sort((a, b) => distanceOf(a) - distanceOf(b) || a.position - b.position),
  )[0];
}
