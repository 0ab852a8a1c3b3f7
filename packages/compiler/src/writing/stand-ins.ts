import { insideOf } from '../reading/inspector.js';
import { isKits } from '../reading/origin.js';
import { expectType } from '../runtime/expect-type.js';
import {
  addedTo,
  currentSettings,
  failureOfRun,
  flagsOfWritten,
  itself,
  someRun,
  unusedMeter,
} from '../runtime/stand-ins.js';
import { Call } from './writer.js';

/** What a compiled module has in place of those parts of core that generate code, or that hold a process's state. */
const STAND_INS = new Map<string, unknown>([
  ['settings', currentSettings],
  ['meter', unusedMeter],
  ['partOf', itself],
  ['resolveFlags', flagsOfWritten],
  // Only `emit` and `inline` call these, but a function that makes a node may mention them.
  ['compileOnDemand', undefined],
  ['inlinePattern', undefined],
  ['Emitter', undefined],
]);

/** The value to write for a variable of one of Kit's modules. It goes by name, which holds for every copy of core. */
export function standInFor(variable: string | undefined, value: unknown): unknown {
  // A bundler numbers names that collide.
  const name = variable?.replace(/\d$/, '') ?? '';
  return STAND_INS.has(name) ? STAND_INS.get(name) : value;
}

/** The functions of core's `Log`, which only generated code calls. */
const FOR_LOG = new Map<string, unknown>([
  ['runOf', someRun],
  ['logged', addedTo],
  ['failureOf', failureOfRun],
]);

/** The value to write for a constant of generated code. */
export function standInForConstant(constant: unknown): unknown {
  const standIn = typeof constant === 'function' && FOR_LOG.get(constant.name.replace(/\d$/, ''));
  return standIn && isKits(constant) ? standIn : constant;
}

/** An `expectation` of a type, such as `expectObject`, as a call. Its caches depend on what the process has validated. */
export function plainExpectation(subject: object): Call | undefined {
  const inside = insideOf(subject);
  if (!inside || 'target' in inside) return undefined;
  const variables = Object.assign({}, ...inside.locals) as Record<string, unknown>;
  const isPlain =
    ['lookUp', 'expected', 'option', 'params'].every((name) => name in variables) &&
    (variables.option ?? variables.params) === undefined &&
    Object.values(variables).includes('invalid_type');
  return isPlain && subject !== variables.lookUp ? new Call(expectType, [variables.expected]) : undefined;
}
