import { code, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import { Node } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import { problem, type Problem } from '../issues/problem.js';
import { inlineIsObject, inlineRead } from '../kinds/containers/object.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { isObject, readProperty } from '../values/properties.js';

/** An object in which a key is neither absent nor `undefined`. It has nothing to say about other types. */
export class HasKeyNode extends Node implements Step {
  readonly kind = 'hasKey';
  readonly flags = 0;
  override readonly passive = true;
  override readonly container = true;
  readonly on: readonly string[];

  constructor(
    readonly required: string,
    readonly message?: MessageOption,
  ) {
    super();
    demand(typeof required === 'string', 'A key must be a string');
    this.on = [required];
  }

  run(input: unknown, run: Run): unknown {
    if (isObject(input) && readProperty(input, this.required) === undefined)
      run.add(this.explain(), undefined, [this.required]);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const report = emitter.fail(code`${this}.explain()`, code`undefined`, this.required);
    emitter.line(code`if (${inlineIsObject(input)} && ${inlineRead(input, this.required)} === undefined) ${report}`);
    return input;
  }

  explain(): Problem {
    return problem('required', 'Required', { expected: 'a value', received: 'undefined' }, this.message);
  }

  print(): string {
    return `has ${JSON.stringify(this.required)}`;
  }
}
