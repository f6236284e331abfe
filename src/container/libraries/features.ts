import type { ClassInfo } from '../../model/classes.ts';
import { packageOf, shortName } from '../../model/type-ref.ts';
import { REGISTERED_BY } from '../../spring/boot/registered.ts';
import { ENABLE_SCHEDULING, PROXY_SWITCHES, SELF_CONTAINED_IMPORTS } from '../../spring/features.ts';
import * as names from '../../spring/names.ts';
import { MYBATIS_MAPPER, STORES, storeOf } from '../../spring/repositories.ts';
import type { Context } from '../context.ts';
import { registerPropertiesBeans, scanPropertiesBeans } from '../register/properties-beans.ts';
import type { MergedAnnotation } from '../types/annotations.ts';
import { registerFeignClients } from './feign.ts';
import { scanOfAnnotation, scanOfBasePackages } from './interface-scan.ts';
import { registerMappers } from './mappers.ts';
import { registerRepositories } from './repositories.ts';
import { registerSketch } from './sketches.ts';

/** What a library's `@Enable`-style annotation does when the class that carries it is loaded. */
export type Feature = (context: Context, annotation: MergedAnnotation, info: ClassInfo) => void;

export function simpleName(className: string): string {
  return className.slice(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
}

function scanning(register: (context: Context, scan: ReturnType<typeof scanOfAnnotation>) => void): Feature {
  return (context, annotation, info) =>
    register(context, scanOfAnnotation(annotation, info, `@${shortName(annotation.type)} on ${shortName(info.name)}`));
}

const FEATURES: ReadonlyMap<string, Feature> = new Map<string, Feature>([
  [
    names.ENABLE_CONFIGURATION_PROPERTIES,
    (context, annotation) => registerPropertiesBeans(context, annotation.texts('value')),
  ],
  [names.CONFIGURATION_PROPERTIES_SCAN, scanPropertiesBeans],
  [names.AUTO_CONFIGURATION_PACKAGE, (context, _, info) => void context.basePackages.push(packageOf(info.name))],
  ...[...SELF_CONTAINED_IMPORTS].map((type): [string, Feature] => [type, () => undefined]),
  [ENABLE_SCHEDULING, (context) => void (context.schedules = true)],
  ...[...PROXY_SWITCHES].map(([type, feature]): [string, Feature] => [
    type,
    (context, annotation) => {
      const proxyTargetClass = annotation.flag('proxyTargetClass', false);
      if (annotation.text('mode') !== 'ASPECTJ')
        context.enableProxying(feature, { proxyTargetClass, inJava: true, span: annotation.span });
    },
  ]),
]);

/** The model of an annotation whose effect is code, where there is one. */
export function featureOf(type: string): Feature | undefined {
  const name = simpleName(type);
  const store = type.startsWith('org.springframework.data.') ? storeOf(name) : undefined;
  if (store) return scanning((context, scan) => registerRepositories(context, store, scan));
  if (name === 'MapperScan' && /^(org|tk)\.mybatis\./.test(type)) return scanning(registerMappers);
  if (name === 'EnableFeignClients') return scanning(registerFeignClients);
  return FEATURES.get(type);
}

function registerAnnotatedMappers(context: Context): void {
  registerMappers(context, {
    ...scanOfBasePackages(context),
    setting: (name) => (name === 'annotationClass' ? MYBATIS_MAPPER : undefined),
  });
}

/** The model of a registrar by which auto-configuration scans the application's packages. */
export function registrarOf(className: string): ((context: Context) => void) | undefined {
  const name = simpleName(className);
  const store = className.startsWith('org.springframework.boot.') ? storeOf(name) : undefined;
  if (store) return (context) => registerRepositories(context, store, scanOfBasePackages(context));
  const sketches = className.startsWith('org.springframework.') ? REGISTERED_BY.get(name) : undefined;
  if (sketches) return (context) => sketches.forEach((sketch) => registerSketch(context, sketch));
  return name === 'AutoConfiguredMapperScannerRegistrar' ? registerAnnotatedMappers : undefined;
}

/** Where the starter that would do it is out of sight, what the sources use shows that it is there. */
export function scanForUnseenStarters(context: Context): void {
  const { autoConfigured, interfaceScans, sim } = context;
  if (!autoConfigured || (sim.classPath && sim.classPath.unknownArtifacts.length === 0)) return;
  const isScanned = (kind: string): boolean => interfaceScans.some((scan) => scan.kind === kind);
  if (!isScanned('mapper')) registerAnnotatedMappers(context);
  if (isScanned('repository')) return;
  for (const store of STORES) registerRepositories(context, store, { ...scanOfBasePackages(context), yields: true });
}
