import { any } from '../../model/answer.ts';
import type { ClassInfo } from '../../model/classes.ts';
import { compareText, remembered } from '../../model/collections.ts';
import { baseName } from '../../model/path.ts';
import type { Span } from '../../model/span.ts';
import type { ComponentScan } from '../../model/statement.ts';
import type { Cause } from '../../model/trace.ts';
import { packageOf, shortName } from '../../model/type-ref.ts';
import { LOOKUP } from '../../spring/names.ts';
import { because } from '../causes.ts';
import { conditionsOn } from '../conditions/from-annotations.ts';
import { applyConditions } from '../conditions/judge.ts';
import type { Context } from '../context.ts';
import { probeDuringRegistration } from '../create/probe.ts';
import { matchesSegments, matchesWildcards } from '../environment/resources.ts';
import type { Registration } from '../registration.ts';
import type { Project, Simulation } from '../simulation.ts';
import { checkStereotypeNames, enrolClass } from './annotated-definition.ts';
import { isConfigurationCandidate } from './configuration-class.ts';
import { compileFilter, isComponent, TYPE_EXCLUDE_FILTER } from './scan-filters.ts';
import { registerBean } from './scoped-proxy.ts';

function packageTest(basePackage: string): (className: string) => boolean {
  const [prefix, pattern] = [basePackage && `${basePackage}.`, [...basePackage.split('.'), '**']];
  if (!/[*?]/.test(basePackage)) return (className) => className.startsWith(prefix);
  return (className) => matchesSegments(pattern, packageOf(className).split('.'));
}

export function isInPackage(className: string, basePackage: string): boolean {
  return packageTest(basePackage)(className);
}

const classFileOf = remembered(({ name }: ClassInfo) => `${name.replaceAll('.', '/')}.class`);

function inFileOrder(classes: Iterable<ClassInfo>): ClassInfo[] {
  return Array.from(classes, (info) => ({ info, path: classFileOf(info) }))
    .sort((a, b) => compareText(a.path, b.path))
    .map(({ info }) => info);
}

/** In the order of their class files' paths. */
export function classesIn({ types, classPath }: Project, basePackage: string): ClassInfo[] {
  const inLibraries = basePackage === '' ? [] : (classPath?.componentsIn(basePackage) ?? []);
  const isIn = packageTest(basePackage);
  return inFileOrder([...types.projectClasses, ...inLibraries].filter(({ name }) => isIn(name)));
}

export function splitPackages({ environment }: Context, written: readonly string[]): string[] {
  return written.flatMap((text) =>
    text === ''
      ? ['']
      : environment
          .substitute(text)
          .text.split(/[,;\s]+/)
          .filter(Boolean),
  );
}

export function isInstantiable({ annotations }: Project, info: ClassInfo): boolean {
  if (info.isInner || info.kind === 'interface' || info.kind === 'annotation') return false;
  return !info.isAbstract || info.methods.some((method) => annotations.has(method.annotations, LOOKUP));
}

/** With the project's sources at hand, an empty package of its own is a mistake; anything else may hold components. */
export function noteEmptyPackage(context: Context, basePackage: string, span: Span): void {
  const { hasJava, hasLibraries, types } = context.sim;
  const isOwn = types.isProjectPackage(basePackage);
  if (hasJava && isOwn && !hasLibraries) return;
  const gap = { what: `the scan of '${basePackage}'`, reach: hasJava ? 'library' : 'anything', span } as const;
  context.addGap(
    gap,
    `The classes in '${basePackage}' are scanned, but are not in the input. They are assumed to define what is missing, and to be sound.`,
  );
}

function usesQualifiedNames(sim: Simulation, { nameGenerator, span }: ComponentScan): boolean {
  if (!nameGenerator || /^org\.springframework\..*\.(Annotation)?BeanNameGenerator$/.test(nameGenerator)) return false;
  if (!/^org\.springframework\..*\.FullyQualified\w+$/.test(nameGenerator)) {
    sim.record.assume({
      id: `names:${nameGenerator}`,
      message: `${nameGenerator} is assumed to name each bean by its full class name.`,
      span,
    });
  }
  return true;
}

/** Whether a scanned class gets the name it asks for. */
function claimName(bean: Registration): boolean {
  const { registry, allowOverriding, sim } = bean.context;
  const holder = registry.get(bean.name);
  if (!holder) return true;
  const existing = holder.proxyFor ?? holder;
  if (existing.definition.className === bean.definition.className && !existing.beanMethod) sim.record.forget(bean);
  else if (existing.source !== 'scanned' && (allowOverriding || !sim.switches.scanConflictsWhenOverridingOff))
    registry.displace(bean, holder, 'stays');
  else registry.refuse(bean, { code: 'name-conflict', first: holder, second: bean }, holder);
  return false;
}

/** A configuration class's conditions on beans wait until it is loaded. */
export function meetsClassConditions(bean: Registration, info: ClassInfo): boolean {
  const { sim } = bean.context;
  const conditions = conditionsOn(sim, info);
  return (
    conditions.length === 0 ||
    applyConditions(bean, conditions, isConfigurationCandidate(sim, info) ? 'parse' : 'register')
  );
}

/** Registers the components that a scan finds, and returns the new ones. */
export function scanComponents(context: Context, scan: ComponentScan, declaringClass?: string): Registration[] {
  const { sim } = context;
  const [include, exclude] = [
    scan.include.map((filter) => compileFilter(sim, filter)),
    scan.exclude.map((filter) => compileFilter(sim, filter)),
  ];
  const qualifiedName = usesQualifiedNames(sim, scan);
  const defaults = { ...scan.defaults, scopedProxy: scan.scopedProxy };
  const registered: Registration[] = [];

  function admit(info: ClassInfo, basePackage: string, causes: readonly Cause[]): Registration | undefined {
    const included = scan.useDefaultFilters && isComponent(sim, info) ? 'yes' : any(include, (test) => test(info));
    if (included === 'unknown') {
      context.addGap(
        { what: `a custom filter on the scan of '${basePackage}'`, reach: 'anything', span: scan.span },
        `A filter on the scan of '${basePackage}' cannot be run here. It is assumed to include what is missing.`,
      );
    }
    if (included !== 'yes') return undefined;
    const excluded = exclude.length > 0 ? any(exclude, (test) => test(info)) : 'no';
    const bean = enrolClass(context, info, {
      source: 'scanned',
      qualifiedName,
      defaults,
    });
    bean.causes = causes;
    if (excluded === 'yes') {
      context.skip(bean, 'a filter excludes it from the scan', scan.span);
      return undefined;
    }
    if (excluded === 'unknown') {
      bean.inDoubt = true;
      sim.record.assume({
        id: `filter:${basePackage}`,
        message: `A filter on the scan of '${basePackage}' cannot be run here. It is assumed to exclude nothing.`,
        span: scan.span,
      });
    }
    if (scan.autowireCandidates) {
      bean.definition = {
        ...bean.definition,
        autowireCandidate: scan.autowireCandidates.some((pattern) => matchesWildcards(pattern, bean.name)),
      };
    }
    return meetsClassConditions(bean, info) ? bean : undefined;
  }

  // Boot's filter searches the beans by type as soon as it is shown a class.
  let willSearch = scan.exclude.some(({ expression }) => expression === TYPE_EXCLUDE_FILTER);
  for (const basePackage of splitPackages(context, scan.packages)) {
    context.scans.push({ package: basePackage, span: scan.span });
    const classes = classesIn(sim, basePackage);
    if (classes.length === 0 || !sim.hasJava) noteEmptyPackage(context, basePackage, scan.span);
    if (willSearch && classes.some(({ name }) => name !== declaringClass)) {
      willSearch = false;
      probeDuringRegistration(context);
    }
    const scanner = declaringClass ? shortName(declaringClass) : `the file ${baseName(scan.span.file)}`;
    const causes = scan.span.file
      ? because(context.causes, `${scanner} scans '${basePackage}'`, scan.span)
      : context.causes;
    const reason = basePackage === '' ? 'it is a component' : `the scan of '${basePackage}' finds it`;
    // A package's conditions are all judged before any of its classes is registered.
    const admitted = classes
      .filter((info) => info.name !== declaringClass && isInstantiable(sim, info))
      .map((info) => ({ info, bean: admit(info, basePackage, causes) }));
    for (const { info, bean } of admitted) {
      if (!bean) continue;
      checkStereotypeNames(bean, info);
      if (claimName(bean)) registered.push(registerBean(bean, reason));
    }
  }
  return registered;
}
