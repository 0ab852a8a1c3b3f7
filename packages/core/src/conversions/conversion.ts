import { code, member, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import { Node } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import type { Expectation } from '../issues/expectation.js';
import type { MessageOption } from '../issues/issue.js';
import type { ValueType } from '../values/type-name.js';

/** The built-in conversions. Only an encoder has the last two. */
export type ConversionName =
  | `coerce.${'string' | 'number' | 'integer' | 'bigint' | 'boolean' | 'date'}`
  | 'toInt'
  | 'toNumber'
  | 'toBoolean'
  | 'toDate'
  | 'trim'
  | 'toLowerCase'
  | 'toUpperCase'
  | 'fromJson'
  | 'encodeBase64'
  | 'decodeBase64'
  | 'toJson'
  | 'toText';

/** A built-in change of value. */
export interface Conversion {
  readonly name: ConversionName;
  /** The name of the type that it gives. */
  readonly gives: 'string' | 'integer' | 'number' | 'bigint' | 'boolean' | 'date' | 'unknown';
  /** Gives `undefined` for a value that it cannot convert. */
  readonly convert: (input: never) => unknown;
  /** `convert` as an expression. */
  readonly inline?: (input: Code) => Code;
  /** The type that it is only ever given, if there is one. */
  readonly takes?: ValueType;
  /** The user's message for a value that it cannot convert. */
  readonly message?: MessageOption | undefined;
}

/** Runs a conversion. Without `explain`, the conversion cannot fail. */
export class ConvertNode extends Node {
  readonly kind = 'convert';
  readonly flags = 0;
  override readonly type: ValueType | undefined;
  readonly convert: Conversion['convert'];

  constructor(
    readonly conversion: Conversion,
    readonly explain?: Expectation,
  ) {
    super();
    this.type = conversion.takes;
    this.convert = conversion.convert;
  }

  override get gives(): string {
    return this.conversion.gives;
  }

  run(input: unknown, run: Run): unknown {
    const output = this.convert(input as never);
    if (output !== undefined) return output;
    run.add(this.explain!(input), input);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(this.conversion.inline?.(input) ?? code`${member(this, 'convert')}(${input})`);
    if (this.explain) {
      const report = emitter.fail(code`${member(this, 'explain')}(${input})`, input);
      emitter.line(code`if (${output} === undefined) { ${output} = ${input}; ${report} }`);
    }
    return output;
  }

  print(): string {
    return this.conversion.name;
  }
}
