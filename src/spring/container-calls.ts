/** Methods with which an application's own code changes the container, by what they change. */
export const CONTAINER_CALLS = {
  beans: ['registerSingleton', 'registerBeanDefinition', 'registerBean', 'registerResolvableDependency'],
  properties: ['getPropertySources', 'setDefaultProperties'],
  cycles: ['setAllowCircularReferences'],
  candidates: ['setPrimary', 'setFallback', 'setAutowireCandidate'],
  definitions: ['removeBeanDefinition', 'registerAlias', 'setLazyInit', 'setBeanClass', 'setBeanClassName'],
} as const;

export type ContainerChange = keyof typeof CONTAINER_CALLS;

export const ANY_CONTAINER_CALL = new RegExp(Object.values(CONTAINER_CALLS).flat().join('|'));

/** Methods that run during start-up although nothing annotates them. */
export const START_UP_CALLBACK =
  /^(<init>|main|initialize|afterPropertiesSet|set(BeanFactory|ApplicationContext|Environment)|postProcessBean\w+)$/;
