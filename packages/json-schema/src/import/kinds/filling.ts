import {
  code,
  PipeNode,
  recipeOf,
  type Code,
  type Emitter,
  type Node,
  type Recipe,
  type Run,
} from '@kit/core/internal';
import type { Rules } from '../../read/rules.js';
import { Filler } from '../defaults.js';
import { ImportedNode } from './imported.js';

/** A document that fills in its defaults, and then judges the result. */
export class FillingNode extends ImportedNode {
  constructor(rules: Rules, changed?: Node) {
    super(rules, rules, changed);
    this.passive = false;
  }

  fill(input: unknown, run: Run): unknown {
    const filler = new Filler(run);
    return input === undefined ? filler.defaultOf(this.rules) : filler.fill(this.rules, input);
  }

  override run(input: unknown, run: Run, parent: unknown): unknown {
    return super.run(this.fill(input, run), run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    return super.emit(emitter, emitter.local(code`${this}.fill(${input}, ${emitter.run})`));
  }

  /** A step's output is dropped, so the document follows the object instead. */
  override asObject(): Node | undefined {
    const object = super.asObject()?.inner;
    return object && new PipeNode(object, this);
  }

  override get recipe(): Recipe | undefined {
    return this.unchanged ? recipeOf({ FillingNode }, this.rules) : undefined;
  }

  override map(change: (child: Node) => Node): Node {
    return new FillingNode(this.rules, change(this.inner));
  }
}
