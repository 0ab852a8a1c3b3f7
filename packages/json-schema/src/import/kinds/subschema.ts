import {
  code,
  compileOnDemand,
  meter,
  Node,
  OptionalNode,
  UNREAD,
  type Code,
  type Emitter,
  type InputForm,
  type Recipe,
  type Run,
  type Runner,
  type Wanted,
} from '@kit/core/internal';
import type { Rules } from '../../read/rules.js';
import { describe, wantedByRules } from '../describe.js';
import { inquiryOf } from '../inquiry.js';
import { isOpen, summaryOf } from '../summary.js';
import type { Memory } from '../verdict/memory.js';
import { VerdictWriter } from '../verdict/writer.js';
import { Keyword } from './keyword.js';

/** Read once: a loader may put a getter behind each import, which fails when the stack is full. */
const counter = meter;

/** A verdict as a node, so that core can make a function of it. The memory travels in the place of the parent. */
class VerdictNode extends Node {
  readonly kind = 'keyword';
  readonly flags = 0;

  constructor(private readonly keyword: Keyword) {
    super();
  }

  run(input: unknown, run: Run, memory: unknown): unknown {
    if (!this.keyword.accepts(input, memory as Memory)) run.add(UNREAD, input);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    this.keyword.emitVerdict(new VerdictWriter(emitter, emitter.parent, emitter.exit), input);
    return input;
  }

  print(): string {
    return this.kind;
  }
}

/** One schema of a document. It becomes nodes when input first reaches it, and code when it is hot. */
export class SubschemaNode extends Keyword {
  private built: Keyword | undefined = undefined;
  private verdict: Runner | undefined = undefined;

  constructor(
    private readonly rules: Rules,
    private readonly build: (rules: Rules) => Keyword,
    private readonly nodeOf: (rules: Rules) => Keyword,
  ) {
    super();
  }

  override get recipe(): Recipe {
    return { helper: 'subschemaOf', args: [this.rules] };
  }

  private get keywords(): Keyword {
    return (this.built ??= this.build(this.rules));
  }

  private forms(): InputForm[] {
    const summary = summaryOf(this.rules);
    const { types, values, properties, required } = summary;
    if (values) return [{ values }];
    if (isOpen(summary) && properties.length + required.length === 0) return [{}];
    const fields = [...properties, ...required.map((key) => [key, {}] as const)].map(([key, rules]) => {
      const node = this.nodeOf(rules);
      return { key, name: key, node: required.includes(key) ? node : new OptionalNode(node, [undefined]) };
    });
    return types.map((type) => (type === 'object' ? { type, fields } : { type }));
  }

  // Unions and `coerce` read the forms of the input here, and so build nothing.
  override get branches(): readonly Node[] {
    return Object.defineProperty(this, 'branches', { value: this.forms() }).branches;
  }

  /** It asks for the verdict first, so that issues are looked for only where there are some. */
  run(input: unknown, run: Run, parent: unknown): unknown {
    const memory = inquiryOf(run).memoryAt(run);
    const accepted = !memory.tooDeep && this.accepts(input, memory);
    // Past the limit on depth no verdict counts, and the search finds the path that is too deep.
    if (memory.tooDeep || (!accepted && !run.quiet)) this.keywords.run(input, run, parent);
    else if (!accepted) run.add(UNREAD, input);
    return input;
  }

  accepts(input: unknown, memory: Memory): boolean {
    counter.work++;
    return (this.built ?? this.keywords).accepts(input, memory);
  }

  /** @emitter */
  override tags(): readonly string[] {
    return this.rules.large ? [] : this.keywords.tags();
  }

  /** The expression that calls its own function. */
  call(input: Code, { emitter, memory }: VerdictWriter): Code {
    let node: Node | undefined;
    this.verdict ??= compileOnDemand(() => (node ??= new VerdictNode(this.keywords)), 'verdict');
    return code`${this.verdict}.run(${input}, ${emitter.run}, ${memory})`;
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    if (!this.rules.large) this.keywords.emitVerdict(writer, input);
    else writer.failUnless(this.call(input, writer));
  }

  override map(change: (child: Node) => Node): Node {
    return change(this.keywords);
  }

  override alternatives(): Wanted[] {
    return wantedByRules(this.rules);
  }

  override print(depth: number): string {
    return describe(this.rules, depth);
  }
}
