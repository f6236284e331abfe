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

/** The members that bear annotations: superclass first, fields before methods. */
export function annotatedMembersOf(types: TypeSystem, type: TypeRef): readonly Member[] {
  const lineage = types.lineage(erasure(type));
  const mayHaveMethods = lineage.some((info) => info.interfaces.length > 0 || annotatedMethods(info).length > 0);
  const methods = mayHaveMethods ? methodsOf(types, type).filter(isAnnotated) : NONE;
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

/** The same for a class that inherits nothing and annotates only instance fields, with `@Autowired` alone. False for others. */
export const plainFieldsOf = remembered((info: ClassInfo): readonly Field[] | false => {
  const inherits = info.superclass !== undefined || info.interfaces.length > 0 || info.typeParameters.length > 0;
  if (inherits || annotatedMethods(info).length > 0) return false;
  const fields = info.fields.every(isAnnotated) ? info.fields : info.fields.filter(isAnnotated);
  return fields.every(isJustAutowired) && fields;
});
