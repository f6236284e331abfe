import type { ClassInfo, Field } from '../../model/classes.ts';
import { NONE, remembered } from '../../model/collections.ts';
import { erasure, OBJECT, type TypeRef } from '../../model/type-ref.ts';
import { AUTOWIRED } from '../../spring/names.ts';
import { inheritedBindings, substitute, type Bindings } from './generics.ts';
import { annotatedMethods, methodsOf, type BoundMethod } from './members.ts';
import type { TypeSystem } from './type-system.ts';

export type BoundField = Field & { readonly isErased?: boolean };
export type Member = BoundField | BoundMethod;

function isAnnotated({ annotations }: Member): boolean {
  return annotations.length > 0;
}

function bindField(field: Field, bindings: Bindings): BoundField {
  const isErased = field.type.kind === 'variable' && erasure(field.type) === OBJECT;
  return bindings.size > 0 || isErased ? { ...field, type: substitute(field.type, bindings), isErased } : field;
}

function annotatedMethodNames(types: TypeSystem, className: string): Set<string> | undefined {
  let names: Set<string> | undefined;
  for (const supertype of types.ancestry(className).names) {
    const info = types.find(supertype);
    for (const { name } of info ? annotatedMethods(info) : NONE) (names ??= new Set()).add(name);
  }
  return names;
}

/** The members that bear annotations: superclass first, fields before methods. */
export function annotatedMembersOf(types: TypeSystem, type: TypeRef): readonly Member[] {
  const lineage = types.lineage(erasure(type));
  // Only a method of the same name can override one, so the others need no look.
  const names = annotatedMethodNames(types, erasure(type));
  const methods = names ? methodsOf(types, type, names).filter(isAnnotated) : NONE;
  return lineage.toReversed().flatMap((info) => {
    const bindings = inheritedBindings(types, type, info);
    const isHere = ({ declaring, isAbstract }: BoundMethod): boolean =>
      declaring === info ||
      (declaring.kind === 'interface' && !isAbstract && info.interfaces.some(({ name }) => name === declaring.name));
    return [...info.fields.filter(isAnnotated).map((field) => bindField(field, bindings)), ...methods.filter(isHere)];
  });
}

function isJustAutowired({ annotations, isStatic }: Field): boolean {
  return annotations.length === 1 && annotations[0]?.type === AUTOWIRED && !isStatic;
}

const ownPlainFields = remembered((info: ClassInfo): readonly Field[] | false => {
  if (info.superclass || info.typeParameters.length > 0 || annotatedMethods(info).length > 0) return false;
  const fields = info.fields.every(isAnnotated) ? info.fields : info.fields.filter(isAnnotated);
  return fields.every(isJustAutowired) && fields;
});

/** The same for a class with no superclass that annotates only instance fields, with `@Autowired` alone. False for others. */
export function plainFieldsOf(types: TypeSystem, info: ClassInfo): readonly Field[] | false {
  const fields = ownPlainFields(info);
  return fields && (info.interfaces.length === 0 || !annotatedMethodNames(types, info.name)) && fields;
}
