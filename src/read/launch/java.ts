import type { ClassInfo } from '../../model/classes.ts';
import { cached } from '../../model/collections.ts';
import type { DocumentOf } from '../../model/document.ts';
import type { Launch, LaunchedContext, LaunchSource } from '../../model/launch.ts';
import { shortName } from '../../model/type-ref.ts';
import type { SourceFile } from '../../model/workspace.ts';
import { JavaText, type Code, type Literals } from './code.ts';

const MAY_LAUNCH = /SpringApplication|Initializer|(?:Xml|AnnotationConfig)\w*ApplicationContext/;
const BOOT_CALL =
  /\b(?:SpringApplication\s*\.\s*run|new\s+SpringApplication(?:Builder)?)(?=\s*\()|\.\s*(sources|parent|child)(?=\s*\()/g;
const NEW_CONTEXT = /(?:\b(\w+)\s*=\s*)?\bnew\s+\w*?(Xml|AnnotationConfig)\w*ApplicationContext(?=\s*\()/g;
const CONTEXT_CALL = /\b(\w+)\s*\.\s*(register|scan|load|setConfigLocations?|registerBean\w*|setParent)(?=\s*\()/g;
const PROFILE_CALL =
  /\.\s*(profiles|setAdditionalProfiles|setActiveProfiles|addActiveProfile|setDefaultProfiles)(?=\s*\()/g;
const OWN_ROOT = /setAttribute\s*\([\w\s.]*ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE/;
const PROPERTY_CALL = /\b(?:setInitParameter|System\s*\.\s*setProperty)(?=\s*\()/g;

const SWITCH_CALL =
  /\.\s*(?:set)?([aA]llowCircularReferences|[aA]llowBeanDefinitionOverriding|[lL]azyInitialization)(?=\s*\()/g;

function joined(java: JavaText, code: Code, parts: readonly Literals[], name?: string): LaunchedContext {
  return {
    name,
    sources: parts.flatMap(({ sources }) => sources),
    isComplete: parts.every(({ isComplete }) => isComplete),
    span: java.span({ start: code.start - 1, text: '{' }),
  };
}

function propertiesIn(java: JavaText, body: Code, info: ClassInfo): Launch['properties'] {
  const stringsOf = (args: Code): string[] => {
    const { sources, isComplete } = java.literals(args, info, 'location');
    return isComplete ? sources.map(({ name }) => name) : [];
  };
  // Which branch runs is not known.
  if (/\b(if|switch)\b/.test(body.text)) return [];
  const profiles = java.calls(body, PROFILE_CALL).map(({ match: [, method = ''], args }) => {
    const key = method.includes('Default') ? 'default' : method.includes('Active') ? 'active' : 'include';
    return [`spring.profiles.${key}`, stringsOf(args).join(',')];
  });
  const switches = java
    .calls(body, SWITCH_CALL)
    .map(({ match: [, name = ''], args }) => [
      `spring.main.${name.replaceAll(/\B[A-Z]/g, '-$&').toLowerCase()}`,
      /^\s*(true|false)\s*$/.exec(args.text)?.[1],
    ]);
  return [...profiles, ...switches, ...java.calls(body, PROPERTY_CALL).map(({ args }) => stringsOf(args))].flatMap(
    ([key, value]) => (key && value ? [[key, value] as const] : []),
  );
}

/** The contexts that a body makes with `new`, by the variable that holds each. */
function contextsIn(java: JavaText, body: Code, info: ClassInfo): Map<string, LaunchedContext> {
  const calls = java.calls(body, CONTEXT_CALL);
  return new Map(
    java.calls(body, NEW_CONTEXT).map(({ match: [, variable = '', flavour], args }) => {
      const strings: LaunchSource['kind'] = flavour === 'Xml' ? 'location' : 'annotated';
      const later = calls.filter(({ match }) => match[1] === variable);
      const parts = later.map(({ match: [, , method = ''], args: given }) => {
        if (method === 'setParent') return { sources: [], isComplete: body.text.includes('DispatcherServlet') };
        return method.startsWith('registerBean')
          ? { sources: [], isComplete: false }
          : java.literals(given, info, strings);
      });
      return [variable, joined(java, body, [java.literals(args, info, strings), ...parts])];
    }),
  );
}

/** A body, and those of the class's own methods that it calls. */
function withHelpers(java: JavaText, body: Code, info: ClassInfo): Code[] {
  const reached = new Map([[body.start, body]]);
  for (const { text } of reached.values()) {
    const called = new Set(text.match(/(?<![\w.])\w+(?=\s*\()/g));
    for (const method of info.methods) {
      const helper = called.has(method.name) ? java.bodyOf(method) : undefined;
      if (helper && !reached.has(helper.start)) reached.set(helper.start, helper);
    }
  }
  return [...reached.values()];
}

function bootLaunch(java: JavaText, body: Code, info: ClassInfo): Launch | undefined {
  const calls = withHelpers(java, body, info).flatMap((code) => java.calls(code, BOOT_CALL));
  // The parts of each context, from the topmost.
  const levels: Literals[][] = [];
  let current: Literals[] = [];
  for (const {
    match: [, method],
    args,
  } of calls) {
    const { sources: given, isComplete } = java.literals(args, info, 'location');
    const sources = given.filter(({ kind }) => kind === 'class');
    // What else `run` is given is the program's arguments.
    const part = { sources, isComplete: isComplete || !method };
    if (method === 'parent') {
      if (sources.length > 0) levels.unshift([part]);
    } else if (method === 'sources' && levels.length > 0) current.push(part);
    else levels.push((current = [part]));
  }
  const contexts = levels.map((parts) => joined(java, body, parts, shortName(parts[0]?.sources[0]?.name ?? 'child')));
  const [root, ...rest] = contexts.filter(({ sources }) => sources.length > 0);
  if (!root) return undefined;
  // Applications that are started side by side, or as alternatives, share nothing.
  const children = calls.some(({ match }) => match[1] === 'parent' || match[1] === 'child') ? rest : [];
  const only = children.length === 0 && root.sources.length === 1 ? root.sources[0]?.name : undefined;
  return { kind: 'boot', name: only ?? info.name, root, children, properties: propertiesIn(java, body, info) };
}

function launchOf(java: JavaText, info: ClassInfo): Launch | undefined {
  const bodyOf = (name: string): Code | undefined => java.bodyOf(info.methods.find((method) => method.name === name));
  const made = (listing: string, creating: string, name?: string): LaunchedContext | undefined => {
    const [created, listed] = [bodyOf(creating), bodyOf(listing)];
    const context = created && [...contextsIn(java, created, info).values()][0];
    if (context) return { ...context, name };
    return listed && joined(java, listed, [java.literals(listed, info, 'annotated')], name);
  };
  const startup = bodyOf('onStartup');
  const web = { kind: 'web', name: info.name, properties: startup ? propertiesIn(java, startup, info) : [] } as const;
  const root = made('getRootConfigClasses', 'createRootApplicationContext');
  const servlet = made('getServletConfigClasses', 'createServletApplicationContext', 'dispatcher');
  if (root || servlet) return { ...web, root, children: servlet ? [servlet] : [] };

  // A listener that puts a root context of its own making in place.
  const listening = bodyOf('contextInitialized');
  if (listening && info.methods.some((method) => OWN_ROOT.test(java.bodyOf(method)?.text ?? '')))
    return { ...web, root: joined(java, listening, [{ sources: [], isComplete: false }]), children: [] };

  const main =
    bodyOf('main') ?? (info.superclass?.name.endsWith('ServletInitializer') ? bodyOf('configure') : undefined);
  const boot = main && bootLaunch(java, main, info);
  if (boot) return boot;
  const body = startup ?? main;
  const contexts = body ? [...contextsIn(java, body, info)] : [];
  if (!body || !contexts[0]) return undefined;
  if (!startup) {
    const properties = propertiesIn(java, body, info);
    return contexts.length > 1
      ? undefined
      : { kind: 'main', name: info.name, root: contexts[0][1], children: [], properties };
  }
  const rootName = /ContextLoaderListener\s*\(\s*(\w+)/.exec(body.text)?.[1];
  return {
    ...web,
    root: contexts.find(([name]) => name === rootName)?.[1],
    children: contexts.flatMap(([name, context]) => (name === rootName ? [] : [{ ...context, name }])),
  };
}

/** An edit leaves the other files' documents as they are. */
const mayLaunch = new WeakMap<DocumentOf<'java'>, boolean>();

/** Adds what each file's `main` methods and initializers start. Files and documents are in the same order. */
export function withLaunches(
  files: readonly SourceFile[],
  documents: readonly DocumentOf<'java'>[],
): DocumentOf<'java'>[] {
  let classNames: Map<string, string> | undefined;
  return documents.map((document, at) => {
    const text = files[at]?.text ?? '';
    if (!cached(mayLaunch, document, () => MAY_LAUNCH.test(text))) return document;
    classNames ??= new Map(
      documents.flatMap(({ classes }) => classes.map(({ name }) => [name.replaceAll('$', '.'), name] as const)),
    );
    const java = new JavaText(document.path, text, classNames);
    const launches = document.classes.flatMap((info) => (info.isAbstract ? [] : (launchOf(java, info) ?? [])));
    return launches.length > 0 ? { ...document, launches } : document;
  });
}
