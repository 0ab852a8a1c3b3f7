import {
  code,
  didYouMean,
  expectation,
  inlinePattern,
  inlineRead,
  problem,
  readProperty,
  suggest,
  writeProperty,
  type Bag,
  type Code,
  type Emitter,
  type Node,
  type Run,
} from '@kit/core/internal';
import { exitIf, Keyword } from './keyword.js';

/** With more declared keys than this, an input has few of them, and a loop over its own is quicker than reading all. */
const MOST_READ = 4;

/** The schema of a key's value. `false` forbids the key. */
export type Slot = Node | false;

/** What a schema says of an object's keys. */
export interface Slots {
  readonly declared: ReadonlyMap<string, Slot>;
  readonly required: readonly string[];
  readonly patterns: readonly (readonly [RegExp, Slot])[];
  /** For the keys that are neither declared nor match a pattern. */
  readonly rest: Slot | undefined;
}

/** Judges the value of one key, and returns its output. `known` are the keys to suggest in place of a forbidden one. */
export function judgeKey(slot: Slot, input: Bag, key: string, run: Run, known: Iterable<string> = []): unknown {
  const mark = run.count;
  const value = input[key];
  const output = slot ? slot.run(value, run, input) : value;
  if (!slot) {
    const suggestion = suggest(
      key,
      [...known].filter((name) => readProperty(input, name) === undefined),
    );
    const text = `Unknown key${suggestion === undefined ? '' : didYouMean(suggestion)}`;
    run.add(problem('unknown_key', text, suggestion === undefined ? { key } : { key, suggestion }), value);
  }
  if (run.count !== mark) run.nest(mark, [key]);
  return output;
}

/** Writes a choice among keys. A jump on the length leaves a few to compare, which beats both a long chain and hashing. */
function emitSwitch(emitter: Emitter, key: Code, names: readonly string[], body: (name: string) => void): void {
  emitter.block(code`switch (${key}.length)`, () => {
    for (const length of new Set(names.map((name) => name.length))) {
      emitter.line(code`case ${length}:`);
      for (const name of names.filter((other) => other.length === length)) {
        emitter.block(code`if (${key} === ${name})`, () => {
          body(name);
          emitter.line(code`break;`);
        });
      }
      emitter.line(code`break;`);
    }
  });
}

/** `properties`, `required`, `patternProperties` and `additionalProperties`, for an input that is an object. */
export class PropertiesNode extends Keyword {
  override readonly container = true;

  constructor(private readonly slots: Slots) {
    const { declared, patterns, rest } = slots;
    super([...declared.values(), ...patterns.map(([, slot]) => slot), rest].filter((slot) => !!slot));
  }

  private get hasOthers(): boolean {
    return this.slots.patterns.length > 0 || this.slots.rest !== undefined;
  }

  run(input: Bag, run: Run): unknown {
    const { declared, required, patterns, rest } = this.slots;
    let output = input;
    const judge = (slot: Slot, key: string, known?: Iterable<string>): boolean => {
      const value = judgeKey(slot, input, key, run, known);
      if (!this.passive && value !== input[key])
        writeProperty(output === input ? (output = { ...input }) : output, key, value);
      return run.full;
    };
    const missing = (key: string, slot?: Slot): boolean =>
      run.add(expectation(slot ? slot.print(0) : 'a value')(undefined), undefined, [key]);
    for (const [key, slot] of declared) {
      if (readProperty(input, key) !== undefined ? judge(slot, key) : required.includes(key) && missing(key, slot))
        return input;
    }
    if (required.some((key) => !declared.has(key) && readProperty(input, key) === undefined && missing(key)))
      return input;
    for (const key of this.hasOthers ? Object.keys(input) : []) {
      if (input[key] === undefined) continue;
      const matching = patterns.filter(([pattern]) => pattern.test(key));
      if (matching.some(([, slot]) => judge(slot, key))) break;
      if (rest !== undefined && matching.length === 0 && !declared.has(key) && judge(rest, key, declared.keys())) break;
    }
    return output;
  }

  protected override emitVerdict(emitter: Emitter, input: Code): void {
    const { declared, required } = this.slots;
    if (!this.hasOthers && declared.size - required.length <= MOST_READ) {
      this.emitReads(emitter, input);
      return;
    }
    // A loop would miss the getters of a class.
    emitter.block(code`if (${input}.constructor === Object)`, () => {
      this.emitLoop(emitter, input);
    });
    emitter.block(code`else`, () => {
      super.emitVerdict(emitter, input);
    });
  }

  private emitSlot(emitter: Emitter, slot: Slot | undefined, value: Code): void {
    if (slot) emitter.node(slot, value, false);
    else if (slot === false) emitter.line(code`${emitter.exit};`);
  }

  private emitReads(emitter: Emitter, input: Code): void {
    const { declared, required } = this.slots;
    for (const key of new Set([...required, ...declared.keys()])) {
      const value = emitter.local(inlineRead(input, key));
      emitter.block(code`if (${value} !== undefined)`, () => {
        this.emitSlot(emitter, declared.get(key), value);
      });
      if (required.includes(key)) emitter.line(code`else ${emitter.exit};`);
    }
  }

  private emitLoop(emitter: Emitter, input: Code): void {
    const { declared, required, patterns, rest } = this.slots;
    const names = [...new Set([...required, ...declared.keys()])];
    const key = emitter.name();
    const found = emitter.local(0);
    const own = code`Object.prototype.hasOwnProperty.call(${input}, ${key})`;
    emitter.block(code`for (const ${key} in ${input})`, () => {
      const value = emitter.local(code`${input}[${key}]`);
      emitter.line(code`if (${value} === undefined) continue;`);
      const other = emitter.local(true);
      emitSwitch(emitter, key, names, (name) => {
        this.emitSlot(emitter, declared.get(name), value);
        if (required.includes(name)) emitter.line(code`${found}++;`);
        if (declared.has(name)) emitter.line(code`${other} = false;`);
      });
      for (const [pattern, slot] of patterns) {
        emitter.block(code`if ((${inlinePattern(pattern, key)}) && ${own})`, () => {
          this.emitSlot(emitter, slot, value);
          emitter.line(code`${other} = false;`);
        });
      }
      if (rest === undefined) return;
      emitter.block(code`if (${other} && ${own})`, () => {
        this.emitSlot(emitter, rest, value);
      });
    });
    if (required.length) exitIf(emitter, code`${found} !== ${required.length}`);
  }

  override map(change: (child: Node) => Node): Node {
    const { declared, required, patterns, rest } = this.slots;
    return new PropertiesNode({
      declared: new Map([...declared].map(([key, slot]) => [key, slot && change(slot)])),
      required,
      patterns: patterns.map(([pattern, slot]) => [pattern, slot && change(slot)]),
      rest: rest && change(rest),
    });
  }
}
