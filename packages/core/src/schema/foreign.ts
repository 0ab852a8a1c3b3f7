import { abandon, asyncError, escaping, isThenable } from '../engine/callback.js';
import { code, helper, supplied, type Code } from '../engine/code.js';
import { emitCall } from '../engine/emit-call.js';
import type { Emitter } from '../engine/emitter.js';
import { FOREIGN, Node, type Walk } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import type { Path } from '../issues/issue.js';
import { verbatim } from '../issues/problem.js';
import type { AnySchema, StandardResult } from './standard.js';

/** A path ends at an item of a `Set`, or at a key of a `Map` that is no primitive, since neither can be written. */
function keysOf(segments: Iterable<unknown>): Path {
  const keys: Path = [];
  for (const segment of segments) {
    const key = typeof segment === 'object' ? (segment as { key?: unknown } | null)?.key : segment;
    if (key == null || Object(key) === key) break;
    keys.push(typeof key === 'number' ? key : (key as string | symbol | bigint | boolean).toString());
  }
  return keys;
}

export function report(result: StandardResult<unknown>, input: unknown, run: Run): unknown {
  if (!result.issues) return result.value;
  for (const { message, path } of result.issues.length ? result.issues : [{ message: 'Invalid value' }]) {
    if (run.add(verbatim('custom', message), input, keysOf(path ?? []))) break;
  }
  return input;
}

/** A Standard Schema from another library. */
export class ForeignNode extends Node {
  readonly kind = 'foreign';
  readonly flags = FOREIGN;
  private readonly validate: (value: unknown) => unknown;

  constructor(readonly schema: AnySchema) {
    super();
    const standard = schema['~standard'];
    this.validate = (value): unknown => standard.validate(value);
  }

  // It takes no context, and without `call` a bundle that has no callback lacks the code that makes one.
  run(input: unknown, run: Run): unknown {
    let result: unknown;
    try {
      result = this.validate(input);
    } catch (error) {
      throw escaping(run, error);
    }
    if (!isThenable(result)) return report(result as StandardResult<unknown>, input, run);
    abandon(result);
    throw asyncError();
  }

  override *walk(input: unknown, run: Run): Walk {
    let result: unknown;
    try {
      result = this.validate(input);
      if (isThenable(result)) result = yield result;
    } catch (error) {
      throw escaping(run, error);
    }
    return report(result as StandardResult<unknown>, input, run);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const [result] = emitCall(emitter, supplied(this.validate), input);
    const output = emitter.local(code`${result}.value`);
    emitter.block(code`if (${result}.issues)`, () => {
      emitter.invoke(code`${helper({ report })}.bind(undefined, ${result})`, input, code`${output} = ${input};`);
    });
    return output;
  }

  print(): string {
    return `${this.schema['~standard'].vendor} schema`;
  }
}
