import type { Definition } from '../../model/definition.ts';
import { STORES } from '../../spring/repositories.ts';
import { textProperty } from '../environment/configurers.ts';
import { splitList } from '../environment/environment.ts';
import type { Registration } from '../registration.ts';
import { merged } from '../resolve/merge.ts';
import { registerMappers } from './mappers.ts';
import { registerRepositories } from './repositories.ts';

/** What XML calls the settings that the annotations know by these names. */
const XML_NAMES: ReadonlyMap<string, readonly string[]> = new Map([
  ['annotationClass', ['annotation']],
  ['repositoryImplementationPostfix', ['repositoryImplPostfix']],
  ['sqlSessionFactoryRef', ['sqlSessionFactoryBeanName', 'factory']],
  ['sqlSessionTemplateRef', ['sqlSessionTemplateBeanName', 'template']],
]);

function settingOf(definition: Definition, name: string): string | undefined {
  const names = [name, name.replace(/Ref$/, ''), ...(XML_NAMES.get(name) ?? [])];
  const reference = definition.properties.find((property) => names.includes(property.name))?.value;
  const text = names.map((each) => textProperty(definition, each)).find(Boolean);
  return (
    text ??
    (reference?.kind === 'ref' ? reference.name : definition.lookups.find(({ method }) => names.includes(method))?.bean)
  );
}

/** Runs the scan for mappers or repositories that a declared bean stands for. It is `opaque` when its finds cannot be told. */
export function runDeclaredScan(bean: Registration, className: string): 'none' | 'done' | 'opaque' {
  const { context } = bean;
  const isForMappers = className.endsWith('.MapperScannerConfigurer');
  const storeName = /\.(\w*)RepositoryConfig(?:uration)?Extension$/.exec(className)?.[1];
  if (!isForMappers && storeName === undefined) return 'none';
  const definition = merged(bean);
  const packages = splitList(textProperty(definition, 'basePackage'));
  const store = STORES.find(({ name }) => name === storeName);
  if (
    !context.sim.hasJava ||
    packages.length === 0 ||
    packages.some((name) => name.includes('${')) ||
    !(isForMappers || store)
  )
    return 'opaque';
  const scan = {
    packages,
    by: `the scan in ${definition.span.file}`,
    span: bean.span,
    setting: (name: string) => settingOf(definition, name),
  };
  context.causes = bean.causes;
  if (store) registerRepositories(context, store, { ...scan, yields: true });
  else registerMappers(context, scan);
  context.causes = [];
  return 'done';
}
