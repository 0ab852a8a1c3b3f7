import {
  code,
  EnumNode,
  inlineIsObject,
  inlineRead,
  join,
  readProperty,
  supplied,
  UnionNode,
  valueType,
  wantedBy,
  wantedInWords,
  type Bag,
  type Code,
  type Node,
  type Run,
  type ValueType,
} from '@kit/core/internal';
import type { Rules } from '../../read/rules.js';
import { sortBranches, type Branches, type Candidate, type Tagged } from '../verdict/branches.js';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { CoreKeyword, type Keyword } from './keyword.js';

/** Up to here, comparing tags one by one beats hashing. */
const MOST_COMPARED = 16;

function inlineIsType(type: ValueType, input: Code): Code {
  if (type === 'object') return code`(${inlineIsObject(input)})`;
  if (type === 'array') return code`Array.isArray(${input})`;
  return type === 'null' ? code`${input} === null` : code`typeof ${input} === ${type}`;
}

/** `anyOf`, or with `exclusive`, `oneOf`. Its verdict tries only the branches that fit the input's type and tag. */
export class AlternativesNode extends CoreKeyword {
  private sorted: (Branches & { readonly listed: EnumNode | undefined }) | undefined = undefined;
  /** The number of matches that settles it. */
  private readonly enough: number;

  constructor(
    protected readonly schemas: readonly Rules[],
    protected readonly nodeOf: (rules: Rules) => Keyword,
    private readonly exclusive: boolean,
  ) {
    super();
    this.enough = exclusive ? 2 : 1;
  }

  protected reporter(): Node {
    return new UnionNode(this.schemas.map(this.nodeOf), { exclusive: this.exclusive });
  }

  /** Text that misses a pattern is often a try at a number or a boolean, so the message says that one would do. */
  override run(input: unknown, run: Run, parent: unknown): unknown {
    const mark = run.count;
    const output = super.run(input, run, parent);
    const draft = run.count === mark + 1 && !run.quiet && typeof input === 'string' ? run.issues?.at(-1) : undefined;
    if (draft?.code !== 'invalid_format' || !draft.params?.pattern || typeof draft.message !== 'string') return output;
    const others = this.schemas
      .flatMap((rules) => wantedBy(this.nodeOf(rules)))
      .filter(({ type, value }) => ['number', 'integer', 'boolean'].includes(type ?? typeof value?.[0]));
    const words = `, or ${wantedInWords(others, false)}`;
    if (others.length && !draft.message.includes(words)) draft.message += words;
    return output;
  }

  private get plan(): NonNullable<typeof this.sorted> {
    if (this.sorted) return this.sorted;
    const { values, tagged, others } = sortBranches(this.schemas, this.exclusive, this.nodeOf);
    return (this.sorted = { values, tagged, others, listed: values.length ? new EnumNode(values) : undefined });
  }

  private tally(candidates: readonly Candidate[], input: unknown, memory: Memory, before: number): number {
    const type = valueType(input);
    let count = before;
    for (let at = 0; at < candidates.length && count < this.enough; at++) {
      const { node, types } = candidates[at]!;
      if ((types === undefined || types.includes(type)) && node.accepts(input, memory)) count++;
    }
    return count;
  }

  /** How many branches match, as far as that matters. */
  protected matches(input: unknown, memory: Memory): number {
    const { listed, tagged, others } = this.plan;
    let count = listed?.test(input) ? 1 : 0;
    if (tagged) {
      const tag = valueType(input) === 'object' ? readProperty(input as Bag, tagged.key) : undefined;
      count = this.tally(tag === undefined ? tagged.without : (tagged.byValue.get(tag) ?? []), input, memory, count);
    }
    return this.tally(others, input, memory, count);
  }

  accepts(input: unknown, memory: Memory): boolean {
    return this.matches(input, memory) === 1;
  }

  private emitTally(writer: VerdictWriter, candidates: readonly Candidate[], input: Code, count: Code): void {
    for (const { node, types } of candidates) {
      const fits = types?.map((type) => inlineIsType(type, input)) ?? [true];
      writer.emitter.block(code`if (${count} < ${this.enough} && (${join(fits, code` || `)}))`, () => {
        writer.attempt(node, input, code`${count}++;`);
      });
    }
  }

  private emitTagged(writer: VerdictWriter, { key, byValue, without }: Tagged, input: Code, count: Code): void {
    const { emitter } = writer;
    const tag = emitter.local(code`${inlineIsObject(input)} ? ${inlineRead(input, key)} : undefined`);
    // Values that lead to the same branches share a case.
    const cases = new Map<string, unknown[]>();
    for (const [value, candidates] of byValue) {
      const name = candidates.map(({ index }) => index).join();
      if (!cases.get(name)?.push(value)) cases.set(name, [value]);
    }
    const groups = [...cases.values()];
    const numbers =
      (byValue.size > MOST_COMPARED || byValue.has(NaN)) &&
      new Map(groups.flatMap((values, number) => values.map((value) => [value, number] as const)));
    emitter.block(code`if (${tag} === undefined)`, () => {
      this.emitTally(writer, without, input, count);
    });
    emitter.block(code`else switch (${numbers ? code`${numbers}.get(${tag})` : tag})`, () => {
      groups.forEach((values, number) => {
        for (const label of numbers ? [number] : values) emitter.line(code`case ${supplied(label)}:`);
        this.emitTally(writer, byValue.get(values[0])!, input, count);
        emitter.line(code`break;`);
      });
    });
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { listed, tagged, others } = this.plan;
    const count = writer.emitter.local(listed ? code`(${listed.inline(input)}) ? 1 : 0` : 0);
    if (tagged) this.emitTagged(writer, tagged, input, count);
    this.emitTally(writer, others, input, count);
    writer.failUnless(code`${count} === 1`);
  }
}
