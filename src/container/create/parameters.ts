import type { Annotation, Call, Method, Parameter } from '../../model/classes.ts';
import type { EdgeKind } from '../../model/graph.ts';
import { AUTOWIRED, VALUE } from '../../spring/names.ts';
import type { Registration } from '../registration.ts';
import type { Request } from '../resolve/request.ts';
import type { Simulation } from '../simulation.ts';

const TYPE_USE_NULLABLE = /^org\.(jspecify|checkerframework)\./;

/** Whether a field's or parameter's own annotations let it go without a bean. */
export function isOptional({ annotations, switches }: Simulation, written: readonly Annotation[]): boolean {
  const isNullable = ({ type }: Annotation): boolean =>
    type.endsWith('.Nullable') &&
    (TYPE_USE_NULLABLE.test(type) ? switches.typeUseNullableIsOptional : switches.nullableIsOptional);
  return written.some(isNullable) || annotations.find(written, AUTOWIRED)?.flag('required', true) === false;
}

/** Stands for a provider's `getObject` with arguments, from which the bean is then made. */
export const GET_WITH_ARGUMENTS = 'getObject(…)';

export function methodsCalledOn(calls: readonly Call[], receiver: string | undefined): string[] {
  return calls
    .filter((each) => each.certain && each.receiver === receiver && receiver !== undefined)
    .map(({ method, argumentCount }) => (method === 'getObject' && argumentCount > 0 ? GET_WITH_ARGUMENTS : method));
}

export function parameterRequest(
  bean: Registration,
  kind: EdgeKind,
  method: Method,
  parameter: Parameter,
  index: number,
): Request {
  const { sim, annotationConfig } = bean.context;
  const { name, type, annotations, span } = parameter;
  const hasDebugNames = method.hasDebugNames ?? (span !== undefined && sim.application.parameterNames === 'debug-only');
  const speaksForParameters =
    method.name === '<init>' || (method.returnType.kind === 'class' && method.returnType.name === 'void');
  return {
    place: { from: bean, kind, member: name ?? `#${index}`, span: span ?? method.span ?? bean.span },
    type,
    name: sim.switches.parameterNamesFromDebugInfo || !hasDebugNames ? name : undefined,
    annotations,
    methodAnnotations: speaksForParameters
      ? method.annotations
      : method.annotations.filter((each) => each.type === VALUE),
    required: !isOptional(sim, annotations),
    annotationAware: annotationConfig,
    usedBy: methodsCalledOn(method.calls, name),
  };
}
