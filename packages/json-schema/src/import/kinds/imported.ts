import {
  CheckedNode,
  code,
  helper,
  LAZY,
  LooseKeys,
  Node,
  ObjectNode,
  recipeOf,
  TypeNode,
  UNKNOWN,
  UNREAD,
  type Code,
  type Emitter,
  type Recipe,
  type Restatement,
  type Run,
} from '@kit/core/internal';
import type { Rules } from '../../read/rules.js';
import { openInquiry } from '../inquiry.js';
import { subschemaOf } from '../nodes.js';
import { summaryOf } from '../summary.js';
import { restate } from '../restate.js';
import { haltAtLimit, Memory } from '../verdict/memory.js';
import { VerdictWriter } from '../verdict/writer.js';
import type { SubschemaNode } from './subschema.js';

/**
 * A whole document. It calls no user code and builds no output, so it finds its verdict first, and looks for issues
 * only if there are some to be read. It keeps its rules, so that it can be exported again.
 */
export class ImportedNode extends Node {
  readonly kind = 'imported';
  readonly flags: number;
  override passive: boolean;
  protected readonly unchanged: boolean;
  override readonly inner: Node;
  /** It remembers its own results. */
  override readonly revisits = false;
  private readonly root: SubschemaNode;

  constructor(
    readonly rules: Rules,
    /** The root of the document, if these rules are a part of it. */
    protected readonly document = rules,
    /** What a tool such as `coerce` has made of it. That has no verdict apart from its issues. */
    changed?: Node,
  ) {
    super();
    this.flags = document.hasLoops ? LAZY : 0;
    this.root = subschemaOf(rules);
    this.inner = changed ?? this.root;
    this.passive = this.unchanged = this.inner === this.root;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    if (!this.unchanged) return this.explain(input, run, parent);
    const memory = new Memory(run);
    if (this.root.accepts(input, memory) && !memory.tooDeep) return input;
    if (!run.quiet) return this.explain(input, run, parent);
    if (memory.tooDeep) haltAtLimit(input, run);
    else run.add(UNREAD, input);
    return input;
  }

  /** Finds the issues. */
  explain(input: unknown, run: Run, parent: unknown): unknown {
    const { memory } = openInquiry(run);
    const output = this.inner.run(input, run, parent);
    // The verdict may have gone too deep in a branch whose issues were not needed.
    if (memory.tooDeep && !run.full) haltAtLimit(input, run);
    return output;
  }

  asObject(): Node | undefined {
    const { types, properties, required } = summaryOf(this.rules);
    const keys = new Set([...properties.map(([key]) => key), ...required]);
    const fields = [...keys].map((key) => ({ key, name: key, node: new TypeNode(UNKNOWN) }));
    return types.includes('object') ? new CheckedNode(new ObjectNode(fields, new LooseKeys()), [this]) : undefined;
  }

  override get recipe(): Recipe | undefined {
    return this.passive ? recipeOf({ ImportedNode }, this.rules, this.document) : undefined;
  }

  restate(): Restatement {
    return restate(this, this.rules, (rules) => new ImportedNode(rules, this.document));
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (!this.unchanged) return emitter.invoke(code`${this}.explain`, input);
    const { hasLoops } = this.document;
    const memory = emitter.local(hasLoops === undefined ? undefined : code`new ${helper({ Memory })}(${emitter.run})`);
    const writer = new VerdictWriter(emitter, memory, emitter.exit);
    const passed = writer.holds(this.root, input);
    const tooDeep = hasLoops === true && code`${memory}.tooDeep`;
    if (emitter.quiet) {
      if (tooDeep) emitter.block(code`if (${tooDeep})`, () => emitter.invoke(code`${helper({ haltAtLimit })}`, input));
      writer.failUnless(passed);
    } else emitter.block(code`if (!${passed} || ${tooDeep})`, () => emitter.invoke(code`${this}.explain`, input));
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new ImportedNode(this.rules, this.document, change(this.inner));
  }

  print(depth: number): string {
    return this.inner.print(Math.min(depth, 3));
  }
}
