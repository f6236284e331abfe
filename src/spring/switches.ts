import { isAtLeast, parseVersion, type Runtime, type Version } from './runtime.ts';

/**
 * Every behaviour that differs between releases, with the releases that have it: `X+` from X on, `X-Y` from X through
 * Y, `-Y` through Y. Where a change went into several lines, each has its own range.
 */
const FRAMEWORK = {
  // Registration
  memberClassesSortedByOrder: '5.0+',
  memberClassesNeedComponent: '5.1+',
  profileExpressions: '5.1+',
  aliasMayNotHideDefinition: '5.3+',
  definitionRemovesAlias: '6.0+',
  uniqueBeanMethods: '6.0+',
  scanConflictsWhenOverridingOff: '6.1+',
  beanMethodReplacesItsScannedClass: '6.1+',
  stereotypeNamesFollowAliasFor: '6.1+',
  voidBeanMethodFails: '6.1+',
  liteClassesValidated: '6.2+',
  repeatedMetaAnnotationsAllCount: '6.1+',
  directScanHidesMetaScans: '6.1.2+',
  finalConfigurationWithoutInstanceMethods: '6.1.18-6.1, 6.2.4+',
  scanRejectsBeanConditions: '6.2+',
  autowiredBeanMethodFails: '6.2+',
  overriddenBeanMethodsDropped: '6.2+',
  importBeatsPrescannedClass: '6.2+',
  prescannedDuplicateRemoved: '6.2.0-6.2.18, 7.0.0-7.0.7',
  skippedSubclassHandsOnSuperclass: '6.2+',
  sameClassNameClashFailsWhenOverridingOff: '6.2+',
  laterSiblingMethodWins: '6.2.0-6.2.0',
  sameClassNameClashFailsWhenUnique: '7.0+',
  importsOnInterfaces: '7.0+',
  overloadBreaksScopedProxy: '6.2+',
  overriddenFactoryMethodsOutOfReach: '6.0+',
  factoriesNeededBeforeConfiguration: '-5.1.16, 5.2.0-5.2.7',
  unusedPlaceholderDefaultsResolved: '-6.1',

  // Annotations
  jakartaAnnotations: '6.0+',
  javaxProviderAndPriority: '-5.3',
  javaxInject: '-6.2',
  javaxResource: '-5.3, 6.0.11-6.2',
  javaxNamedComponents: '-5.3, 6.1-6.2',
  javaxQualifiers: '-5.3, 6.1.12-6.2',
  managedBeanComponents: '-6.2',
  nullableIsOptional: '5.0+',
  typeUseNullableIsOptional: '7.0+',

  // Resolution
  returnedVariablesHaveTheirBound: '5.0.15-5.0, 5.1.9+',
  parameterNamesFromDebugInfo: '-6.0',
  collectionsNeverHoldOwner: '4.3.5+',
  nullBeansAreMissing: '5.0+',
  existingNullBeansAreMissing: '7.0+',
  emptyCollectionArguments: '5.1+',
  gatheredBeansGoUnchecked: '5.0+',
  overloadsKeepToTheirBeanName: '5.2.9+',
  customCollectionsPreferDirectBeans: '6.1+',
  onlyBestPriorityTiesFail: '6.1.15+',
  staticMethodQualifiersSeenEarly: '5.1+',
  nameShortcut: '6.2+',
  openGenericsMatchInPart: '6.2+',
  propertiesMatchAnyGenerics: '5.1+',
  nameBeforePriority: '6.2+',
  fallbackBeans: '6.2+',
  ancestorPrimariesConflict: '6.2+',
  soleDefaultCandidateWins: '6.2.4+',
  newSingletonsRefreshTypeCache: '6.2.10+',
  nameAdmitsRawCollectionBeans: '6.2.13+',

  // Creation
  voidFactoryMethodFails: '-5.0',
  requiredAnnotation: '-5.0',
  asyncSetupSearchesByType: '-5.3.13',
  recordsAreNotPopulated: '6.0.6+',
  typeChecksSurviveFailure: '5.1.6+',
  nonPublicTransactionalMethods: '6.0+',
  startupSwallowsInCreation: '6.2.3+',
  sharedProxyDefault: '7.0+',
} as const;

const BOOT = {
  classProxiesByDefault: '2.0+',
  onBeanNeedsAllCriteria: '2.0+',
  relaxedPlaceholders: '2.0+',
  overridingOffByDefault: '2.1+',
  convertsThroughConstructors: '2.1+',
  globalLazyInitialization: '2.2+',
  conditionsRememberRemovedBeans: '-2.1',
  conditionsMissSomeProducts: '-2.1',
  conditionsSeeScopedProxies: '2.2+',
  classProxiesWithoutAspectJ: '2.5+',
  conditionsSeeBootsFactoryBean: '2.2+',
  conditionsIgnoreScopedTargets: '2.2.9-2.2, 2.3.2+',
  configData: '2.4+',
  circularReferencesOffByDefault: '2.6+',
  importsFile: '2.7+',
  factoriesFile: '-2.7',
  oldProfileKeyFails: '3.0+',
  repositoryHelperBeans: '3.0+',
  implicitConstructorBinding: '3.0+',
  sorterFollowsListOrder: '3.1.8-3.1, 3.2.2+',
  conditionsSkipNonCandidates: '3.4+',
  propertiesBeansIgnoreAncestors: '3.4+',
  propertiesBeansHonourAnnotations: '3.4+',
  conditionsRespectGenerics: '3.5+',
  executorCreatedBeforeSingletons: '3.5+',
} as const;

export type Switches = Readonly<Record<keyof typeof FRAMEWORK | keyof typeof BOOT, boolean>>;

function isWithin(version: Version | undefined, ranges: string): boolean {
  if (!version) return false;
  return ranges.split(', ').some((range) => {
    const [from = '', through] = range.replace('+', '').split('-');
    const reached = from === '' || isAtLeast(version, parseVersion(from));
    return reached && (through === undefined || isAtLeast(parseVersion(through, Infinity), version));
  });
}

export function switchesFor(runtime: Runtime): Switches {
  return Object.fromEntries([
    ...Object.entries(FRAMEWORK).map(([name, ranges]) => [name, isWithin(runtime.framework, ranges)]),
    ...Object.entries(BOOT).map(([name, ranges]) => [name, isWithin(runtime.boot, ranges)]),
  ]) as Switches;
}
