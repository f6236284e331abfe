import type { Annotation, Field, Member, Parameter, Visibility } from '../../../model/classes.ts';
import { OBJECT, type TypeRef } from '../../../model/type-ref.ts';
import { CONSTRUCTOR, type CompiledMethod } from '../../../spring/catalogue/listing/tokens.ts';
import { START_UP_CALLBACK } from '../../../spring/container-calls.ts';
import { annotationsIn, nullableTypesIn, parameterAnnotationsIn, readValue } from './annotations.ts';
import { readBody } from './body.ts';
import { codeOf } from './instructions.ts';
import { defaultedParameters, KOTLIN_NULLABLE } from './kotlin.ts';
import { Signature, slotsOf, type Variable } from './signatures.ts';
import { attribute, Flag, type Attributes, type ClassFile, type RawMember } from './structure.ts';

export interface Owner {
  readonly file: ClassFile;
  readonly variables: readonly Variable[];
  readonly isKotlin: boolean;
  /** How many parameters the compiler puts before a constructor's own. */
  readonly addedParameters: number;
}

export function visibilityOf(flags: number): Visibility {
  return (['public', 'protected', 'private'] as const).find((each) => flags & Flag[each]) ?? 'package';
}

export function signatureIn(attributes: Attributes, { pool }: ClassFile): string | undefined {
  return attribute(attributes, 'Signature', (bytes) => pool.text(bytes.u2()));
}

function including(annotations: readonly Annotation[], extra: Annotation | false | undefined): readonly Annotation[] {
  return extra && !annotations.some(({ type }) => type === extra.type) ? [...annotations, extra] : annotations;
}

function saysNullable(hidden: readonly Annotation[] | undefined): boolean {
  return hidden?.some(({ type }) => type === KOTLIN_NULLABLE.type) ?? false;
}

/** An enclosing class's variable is declared out of sight, but its erasure shows its bound. */
function withBound(type: TypeRef, erased: TypeRef | undefined): TypeRef {
  const isBounded = type.kind === 'variable' && !type.bound && erased?.kind === 'class' && erased.name !== OBJECT;
  return isBounded ? { ...type, bound: erased } : type;
}

function readMember({ name, flags, attributes }: RawMember, { file: { pool }, isKotlin }: Owner): Member {
  const declared = including(annotationsIn(attributes, pool), nullableTypesIn(attributes, pool).get(-1));
  const isNullable = isKotlin && saysNullable(annotationsIn(attributes, pool, 'Invisible'));
  return {
    name,
    annotations: including(declared, isNullable && KOTLIN_NULLABLE),
    visibility: visibilityOf(flags),
    isStatic: (flags & Flag.static) !== 0,
    isFinal: (flags & Flag.final) !== 0,
  };
}

export function readField(raw: RawMember, owner: Owner): Field {
  const type = new Signature(signatureIn(raw.attributes, owner.file) ?? raw.descriptor, owner.variables).type();
  return { ...readMember(raw, owner), type: withBound(type, new Signature(raw.descriptor).type()) };
}

function reflectedNames({ attributes }: RawMember, { pool }: ClassFile): (string | undefined)[] | undefined {
  const names = attribute(attributes, 'MethodParameters', (bytes) =>
    bytes.repeat(bytes.u1(), () => bytes.s4() >>> 16).map((name) => (name ? pool.text(name) : undefined)),
  );
  return names?.at(-1) === undefined ? undefined : names;
}

function debugNames(raw: RawMember, { pool }: ClassFile, parameters: readonly TypeRef[]): (string | undefined)[] {
  const rows = attribute(codeOf(raw, pool)?.attributes ?? new Map(), 'LocalVariableTable', (bytes) =>
    bytes.table(() => bytes.repeat(5, () => bytes.u2())),
  );
  const names = new Map(rows?.filter(([start]) => start === 0).map(([, , name, , slot]) => [slot, name]));
  let slot = raw.flags & Flag.static ? 0 : 1;
  return parameters.map((type) => {
    const name = names.get(slot);
    slot += slotsOf(type);
    return name ? pool.text(name) : undefined;
  });
}

export function readMethod(raw: RawMember, owner: Owner): CompiledMethod {
  const { file, isKotlin } = owner;
  const [{ pool }, { attributes }] = [file, raw];
  const member = readMember(raw, owner);
  const erased = new Signature(raw.descriptor).method();
  const signature = signatureIn(attributes, file);
  const generic = signature ? new Signature(signature, owner.variables).method() : erased;
  const reflected = reflectedNames(raw, file);
  const names = reflected ?? debugNames(raw, file, erased.parameters);
  const visible = parameterAnnotationsIn(attributes, pool, 'Visible');
  const hidden = isKotlin ? parameterAnnotationsIn(attributes, pool, 'Invisible') : [];
  const nullable = nullableTypesIn(attributes, pool);
  const defaulted = isKotlin ? defaultedParameters(file, raw) : undefined;
  const declared = erased.parameters.slice(raw.name === CONSTRUCTOR ? owner.addedParameters : 0);
  const parameters = declared.map((type, position): Parameter => {
    // Each list may or may not start with the added parameters, so all are counted from the end.
    const fromEnd = position - declared.length;
    const name = names.at(fromEnd);
    const isOptional = saysNullable(hidden.at(fromEnd)) || defaulted?.has(position);
    const annotations = including(visible.at(fromEnd) ?? [], nullable.get(position));
    return {
      ...(name !== undefined && { name }),
      type: withBound(generic.parameters.at(fromEnd) ?? type, type),
      annotations: including(annotations, isOptional && KOTLIN_NULLABLE),
    };
  });
  const defaultValue = attribute(attributes, 'AnnotationDefault', (bytes) => readValue(bytes, pool));
  const hasDebugNames = !reflected && !isKotlin && parameters.some(({ name }) => name !== undefined);
  return {
    ...member,
    parameters,
    returnType: withBound(generic.returnType, erased.returnType),
    isAbstract: (raw.flags & Flag.abstract) !== 0,
    ...(START_UP_CALLBACK.test(raw.name) || member.annotations.length > 0 ? readBody(file, raw, names) : { calls: [] }),
    ...(defaultValue !== undefined && { defaultValue }),
    ...(hasDebugNames && { hasDebugNames }),
  };
}
