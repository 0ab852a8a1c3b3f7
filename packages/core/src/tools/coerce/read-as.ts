import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { Node } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import type { Reader } from './reader.js';

/** Reads text input for the node that follows it. In an object, it knows its key. */
export class ReadAsNode extends Node {
  readonly kind = 'coerce';
  readonly flags = 0;

  constructor(
    private readonly reader: Reader,
    private readonly field?: string,
  ) {
    super();
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.reader.read(input, parent, this.field, run.memo);
  }

  override emit(emitter: Emitter, input: Code): Code {
    return emitter.local(code`${this.reader}.read(${input}, ${emitter.parent}, ${this.field}, run.memo)`);
  }

  print(): string {
    return 'text';
  }
}
