import { Node } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import { problem } from '../issues/problem.js';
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
    private readonly message?: MessageOption,
  ) {
    super();
    demand(typeof required === 'string', 'A key must be a string');
    this.on = [required];
  }

  run(input: unknown, run: Run): unknown {
    if (isObject(input) && readProperty(input, this.required) === undefined) {
      const params = { expected: 'a value', received: 'undefined' };
      run.add(problem('required', 'Required', params, this.message), undefined, [this.required]);
    }
    return input;
  }

  print(): string {
    return `has ${JSON.stringify(this.required)}`;
  }
}
