import type { ProxyFeature } from '../model/statement.ts';

/** Spring's own beans, which the graph leaves out, by what switches them on. */
export type Infrastructure = ProxyFeature | 'annotations' | 'scheduling';

const ADVISING =
  'Advisor PointcutAdvisor Advice Interceptor MethodInterceptor AbstractAutoProxyCreator InfrastructureAdvisorAutoProxyCreator';

/** The simple names of their types, and the names that do not say `internal`. */
const PROVIDED: Readonly<Record<Infrastructure, string>> = {
  annotations: `BeanPostProcessor InstantiationAwareBeanPostProcessor BeanFactoryPostProcessor BeanDefinitionRegistryPostProcessor
    AutowiredAnnotationBeanPostProcessor CommonAnnotationBeanPostProcessor ConfigurationClassPostProcessor
    EventListenerMethodProcessor EventListenerFactory DefaultEventListenerFactory`,
  transactions: `${ADVISING} TransactionInterceptor TransactionAspectSupport TransactionAttributeSource
    AnnotationTransactionAttributeSource BeanFactoryTransactionAttributeSourceAdvisor TransactionalEventListenerFactory
    transactionInterceptor transactionAttributeSource`,
  caching: `${ADVISING} CacheInterceptor CacheAspectSupport CacheOperationSource AnnotationCacheOperationSource
    BeanFactoryCacheOperationSourceAdvisor cacheInterceptor cacheOperationSource`,
  aspects: 'AbstractAutoProxyCreator AnnotationAwareAspectJAutoProxyCreator',
  async: 'AsyncAnnotationBeanPostProcessor',
  scheduling: 'ScheduledAnnotationBeanPostProcessor ScheduledTaskHolder',
};

const INTERNAL_NAMES: Readonly<Record<Infrastructure, RegExp>> = {
  annotations:
    /\.internal(Autowired|Common|Configuration|Required|Persistence)AnnotationProcessor$|\.internalEventListener\w+$/,
  transactions: /\.internal(Transaction\w+|AutoProxyCreator)$/,
  caching: /\.internal(CacheAdvisor|AutoProxyCreator)$/,
  aspects: /\.internalAutoProxyCreator$/,
  async: /\.internalAsyncAnnotationProcessor$/,
  scheduling: /\.internalScheduledAnnotationProcessor$/,
};

function lists(infrastructure: Infrastructure, word: string): boolean {
  return PROVIDED[infrastructure].split(/\s+/).includes(word);
}

export function providesType(infrastructure: Infrastructure, className: string): boolean {
  return (
    /^org\.(springframework|aopalliance)\./.test(className) && lists(infrastructure, className.replace(/.*\./, ''))
  );
}

export function providesName(infrastructure: Infrastructure, name: string): boolean {
  return INTERNAL_NAMES[infrastructure].test(name) || (/^[a-z]/.test(name) && lists(infrastructure, name));
}
