import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { Node } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import type { Reader, ReadingOptions } from './reader.js';
import { readerOf } from './readers.js';

/** Reads text input for the node that follows it. In an object, it knows its key. */
export class ReadAsNode extends Node {
  readonly kind = 'readAs';
  readonly flags = 0;

  private made: Reader | undefined = undefined;

  constructor(
    /** The node that gets what it reads. */
    readonly target: Node,
    readonly options: ReadingOptions,
    readonly field?: string,
  ) {
    super();
  }

  get reader(): Reader {
    return (this.made ??= readerOf(this.target, this.options));
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.reader.read(input, parent, this.field, run.memo);
  }

  override emit(emitter: Emitter, input: Code): Code {
    return emitter.local(code`${this}.reader.read(${input}, ${emitter.parent}, ${this.field}, ${emitter.run}.memo)`);
  }

  print(): string {
    return 'text';
  }
}
