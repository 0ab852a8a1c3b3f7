import {
  CheckedNode,
  code,
  compileOnDemand,
  LooseKeys,
  Node,
  ObjectNode,
  TypeNode,
  UNKNOWN,
  type Code,
  type Emitter,
  type Restatement,
  type Run,
} from '@kit/core/internal';
import type { Rules } from '../../read/rules.js';
import { subschemaOf } from '../nodes.js';
import { outlineOf } from '../outline.js';
import { restate } from '../restate.js';

/** A whole document. It keeps its rules, so that it can be exported again. */
export class ImportedNode extends Node {
  readonly kind = 'imported';
  readonly flags: number;
  override readonly passive: boolean;

  constructor(
    override readonly inner: Node,
    readonly rules: Rules,
  ) {
    super();
    this.flags = inner.flags;
    this.passive = inner.passive === true;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.inner.run(input, run, parent);
  }

  asObject(): Node | undefined {
    const { types, properties, required } = outlineOf(this.rules);
    const keys = new Set([...properties.map(([key]) => key), ...required]);
    const fields = [...keys].map((key) => ({ key, name: key, node: new TypeNode(UNKNOWN) }));
    return types.includes('object') ? new CheckedNode(new ObjectNode(fields, new LooseKeys()), [this]) : undefined;
  }

  restate(): Restatement {
    return restate(this, this.rules, (rules) => new ImportedNode(subschemaOf(rules), rules));
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (!this.passive) return emitter.invoke(code`${this}.run`, input);
    if (emitter.quiet) {
      emitter.node(this.inner, input, false);
      return input;
    }
    // A document calls no user code and builds no output, so a verdict can be asked for first. That spares
    // valid input the issues of each `anyOf` branch that it does not match.
    const verdict = compileOnDemand(() => this.inner, true);
    const passes = (value: unknown, run: Run): unknown =>
      verdict.run(value, Object.assign(run.fork(), { limit: 1 }), undefined);
    emitter.block(code`if (!${passes}(${input}, run))`, () => emitter.invoke(code`${this}.run`, input));
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new ImportedNode(change(this.inner), this.rules);
  }

  print(depth: number): string {
    return this.inner.print(Math.min(depth, 3));
  }
}
