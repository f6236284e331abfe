import type { ClassInfo } from '../../model/classes.ts';
import type { Span } from '../../model/span.ts';
import { packageOf, shortName } from '../../model/type-ref.ts';
import { SELECTORS } from '../../spring/boot/selectors.ts';
import { ENABLE_SCHEDULING, PROXY_SWITCHES } from '../../spring/features.ts';
import * as names from '../../spring/names.ts';
import type { Context } from '../context.ts';
import { bootFacts } from '../libraries/facts.ts';
import { featureOf, registrarOf, simpleName } from '../libraries/features.ts';
import type { MergedAnnotation, TypeTest } from '../types/annotations.ts';
import { spanOf } from './annotated-definition.ts';

export type Import = { readonly span: Span } & (
  | { readonly kind: 'class'; readonly info: ClassInfo }
  | { readonly kind: 'auto-configuration'; readonly annotation: MergedAnnotation }
  /** Work that waits until the importing class is loaded. */
  | { readonly kind: 'registrar'; readonly run: () => void }
);

function assumeLibrary(context: Context, what: string, span: Span): Import {
  const run = (): void =>
    context.addGap(
      { what, reach: 'library', span },
      `${what} registers beans from a library. They are assumed to be sound.`,
    );
  return { kind: 'registrar', span, run };
}

/** The project's own selector or registrar, or a class that is out of sight. */
function assumeCode(context: Context, name: string, isCode: boolean, span: Span): void {
  const { types, record, settings } = context.sim;
  const id = `import:${name}`;
  const isFlipped = settings.flipped?.includes(id);
  const nature = isCode
    ? 'is code that decides which beans to register'
    : 'is imported, but its source is not in the input';
  record.assume({
    id,
    message: `${shortName(name)} ${nature}. It is assumed to ${isFlipped ? 'register nothing' : 'define what is missing'}.`,
    span,
    flippable: true,
  });
  if (!isFlipped)
    context.gaps.push({
      what: `the import of ${shortName(name)}`,
      reach: types.isProjectPackage(name) ? 'anything' : 'library',
      span,
    });
}

/** What naming a class in `@Import` comes to. `via` is the annotation that carries the `@Import`. */
function importOf(context: Context, name: string, importer: ClassInfo, span: Span, via?: MergedAnnotation): Import[] {
  const { types } = context.sim;
  const info = types.find(name);
  const isCode = [names.IMPORT_SELECTOR, names.IMPORT_REGISTRAR, names.BEAN_REGISTRAR].some((type) =>
    types.is(name, type),
  );
  if (info && !isCode && types.isReadable(name)) return [{ kind: 'class', info, span }];
  const registrar = registrarOf(name);
  if (registrar) return [{ kind: 'registrar', span, run: () => registrar(context) }];
  const selector = context.sim.classPath && !types.isProject(name) ? SELECTORS.get(simpleName(name)) : undefined;
  if (!selector) {
    if (via && !types.isProject(via.type)) return [assumeLibrary(context, `@${shortName(via.type)}`, span)];
    assumeCode(context, name, isCode, span);
    return [];
  }
  return selector(bootFacts(context, importer.name, via))
    .map((selected) => (selected.includes('.') ? selected : `${packageOf(name)}.${selected}`))
    .flatMap((selected) => (types.isReadable(selected) ? importOf(context, selected, importer, span) : []));
}

export const mayImport: TypeTest = (all, types) =>
  all.some(
    ({ type }) =>
      type === names.IMPORT || type === names.ENABLE_AUTO_CONFIGURATION || featureOf(type) || !types.find(type),
  );

/** What a class imports: through its interfaces, and then through its annotations. */
export function importsOf(context: Context, info: ClassInfo): Import[] {
  const { annotations, switches, types } = context.sim;
  const mayInherit =
    switches.importsOnInterfaces && info.kind !== 'interface' && (info.superclass ?? info.interfaces[0]);
  const inherited = mayInherit
    ? [...types.ancestry(info.name).names]
        .flatMap((name) => types.find(name) ?? [])
        .flatMap((each) => (each.kind === 'interface' ? importsOf(context, each) : []))
    : [];
  return annotations.anyPasses(info.annotations, mayImport) ? [...inherited, ...ownImports(context, info)] : inherited;
}

/** Through each of its annotations in turn, depth first, and then directly. */
function ownImports(context: Context, info: ClassInfo): Import[] {
  const { annotations, types } = context.sim;
  const all = annotations.all(info.annotations);
  const visited = new Set<string>();

  function through(annotation: MergedAnnotation): Import[] {
    const { type } = annotation;
    const span = annotation.span ?? spanOf(info);
    const feature = featureOf(type);
    // Boot's conditions look for the beans behind these, so with a class path they are imported as well.
    const isAlsoRead = (PROXY_SWITCHES.has(type) || type === ENABLE_SCHEDULING) && types.isReadable(type);
    if (feature)
      return [
        ...(isAlsoRead ? collect(annotation, true) : []),
        { kind: 'registrar', span, run: () => feature(context, annotation, info) },
      ];
    if (type === names.IMPORT || type === 'java.lang.annotation.Repeatable' || visited.has(type)) return [];
    visited.add(type);
    if (type === names.ENABLE_AUTO_CONFIGURATION)
      return [...collect(annotation, false), { kind: 'auto-configuration', annotation, span }];
    if (types.find(type)) return collect(annotation, true);
    return /^(Enable|Import)[A-Z]|Scans?$/.test(shortName(type))
      ? [assumeLibrary(context, `@${shortName(type)}`, span)]
      : [];
  }

  function collect(carrier: MergedAnnotation | undefined, withOwn: boolean): Import[] {
    const carried = all.filter((annotation) => annotation.carrier === carrier);
    const indirect = carried.flatMap(through);
    const direct = withOwn ? carried.find(({ type }) => type === names.IMPORT) : undefined;
    const fresh = direct?.texts('value').filter((name) => !visited.has(name) && visited.add(name)) ?? [];
    return [
      ...indirect,
      ...fresh.flatMap((name) => importOf(context, name, info, direct?.span ?? spanOf(info), carrier)),
    ];
  }

  return collect(undefined, true);
}
