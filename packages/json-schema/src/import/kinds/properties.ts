import {
  absorbNew,
  code,
  expectAny,
  expectation,
  helper,
  inlineMatches,
  isInherited,
  matches,
  mayAdapt,
  readProperty,
  recipeOf,
  wantedBy,
  writeProperty,
  type Bag,
  type Code,
  type Emitter,
  type Node,
  type Recipe,
  type Run,
} from '@kit/core/internal';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { changedPart } from './changed.js';
import { Keyword } from './keyword.js';
import { emitSlot, judgeKey, type Slot } from './slot.js';

/** With more optional keys than this, an input has few of them, and a loop over its own is quicker than reading all. */
const MOST_READ = 4;
/** V8 reads a key almost for free while it meets no more shapes than this. Reading dozens then takes half a loop's time. */
const MOST_SHAPES = 4;
const MOST_READ_OF_FEW_SHAPES = 48;

/** What a schema says of an object's keys. */
export interface Slots {
  readonly declared: ReadonlyMap<string, Slot>;
  readonly required: readonly string[];
  readonly patterns: readonly (readonly [RegExp, Slot])[];
  /** For the keys that are neither declared nor match a pattern. */
  readonly rest: Slot | undefined;
}

/** Whether a loop that met this many own keys has met every key, as in whatever `JSON.parse` gives. */
export function hidesNothing(input: Bag, count: number): boolean {
  const prototype: unknown = Object.getPrototypeOf(input);
  return (prototype === Object.prototype || prototype === null) && Object.getOwnPropertyNames(input).length === count;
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

  private readonly needed: ReadonlySet<string>;
  /** Whether there is a schema for keys that are not declared. */
  private readonly hasOthers: boolean;
  /** The keys that a verdict reads by name, the required ones first. */
  private readonly named: readonly string[];
  /** Whether a verdict finds the other keys by a loop. */
  private readonly loops: boolean;
  /** Hashes of the lists of keys that the interpreter has met, up to one too many. */
  private readonly shapes: number[] = [];

  constructor(private readonly slots: Slots) {
    super();
    const { declared, required, patterns, rest } = slots;
    const needed = (this.needed = new Set(required));
    let optional = declared.size;
    for (let at = 0; at < required.length; at++) if (declared.has(required[at]!)) optional--;
    this.hasOthers = patterns.length > 0 || rest !== undefined;
    this.loops = this.hasOthers || optional > MOST_READ;
    this.named = this.loops ? required : required.concat([...declared.keys()].filter((key) => !needed.has(key)));
  }

  override get recipe(): Recipe {
    return recipeOf({ PropertiesNode }, this.slots);
  }

  run(input: Bag, run: Run): unknown {
    const { declared, required, patterns, rest } = this.slots;
    let output = input;
    const judge = (slot: Slot, key: string, target: Run, known?: Iterable<string>): void => {
      const given = input[key];
      const value = judgeKey(slot, input, key, given, target, known);
      if (!Object.is(value, given)) writeProperty(output === input ? (output = { ...input }) : output, key, value);
    };
    const missing = (key: string, slot?: Slot): boolean =>
      run.add((slot ? expectAny(wantedBy(slot), slot.print(0)) : expectation('a value'))(undefined), undefined, [key]);
    /** The issues so far of each key that patterns may judge again. */
    const earlier = new Map<string, Run>();
    const judgeOnce = (slot: Slot, key: string): void => {
      const trial = patterns.length ? run.candidate() : run;
      judge(slot, key, trial);
      if (trial === run || trial.count === 0) return;
      const known = earlier.get(key) ?? run.candidate();
      earlier.set(key, known);
      // This leaves the trial with only the issues that are new.
      absorbNew(known, trial, 0);
      run.absorb(trial);
    };
    for (const [key, slot] of declared) {
      if (readProperty(input, key) !== undefined) judgeOnce(slot, key);
      else if (this.needed.has(key)) missing(key, slot);
      if (run.full) return input;
    }
    if (required.some((key) => !declared.has(key) && readProperty(input, key) === undefined && missing(key)))
      return input;
    for (const key of this.hasOthers ? Object.keys(input) : []) {
      if (input[key] === undefined) continue;
      const matching = patterns.filter(([pattern]) => matches(pattern, key));
      for (const [, slot] of matching) if (!run.full) judgeOnce(slot, key);
      if (rest !== undefined && matching.length === 0 && !declared.has(key)) judge(rest, key, run, declared.keys());
      if (run.full) break;
    }
    return output;
  }

  accepts(input: Bag, memory: Memory): boolean {
    const { named, slots } = this;
    const { declared, required } = slots;
    // A missing key is the cheapest way to tell the branches of a union apart.
    for (let at = 0; at < required.length; at++) if (readProperty(input, required[at]!) === undefined) return false;
    for (let at = 0; at < named.length; at++) {
      const slot = declared.get(named[at]!);
      const value = slot === undefined ? slot : readProperty(input, named[at]!);
      if (value !== undefined && !(slot && slot.accepts(value, memory))) return false;
    }
    return !this.loops || this.acceptsOthers(input, memory);
  }

  /** Judges the optional keys that a loop does not meet: those that are not enumerable, such as a class's getters. */
  acceptsHidden(input: Bag, memory: Memory): boolean {
    const met = new Set<string>();
    for (const key in input) met.add(key);
    for (const [key, slot] of this.slots.declared) {
      const value = met.has(key) || this.needed.has(key) ? undefined : readProperty(input, key);
      if (value !== undefined && !(slot && slot.accepts(value, memory))) return false;
    }
    return true;
  }

  private acceptsOthers(input: Bag, memory: Memory): boolean {
    const { declared, patterns, rest } = this.slots;
    let shape = 0;
    let count = 0;
    for (const key in input) {
      const own = Object.prototype.hasOwnProperty.call(input, key);
      if (own) count++;
      else if (isInherited(key)) continue;
      shape = (shape * 31 + key.length) & 0xffffff;
      const value = input[key];
      if (value === undefined) continue;
      const slot = declared.get(key);
      if (slot !== undefined && !this.needed.has(key) && !(slot && slot.accepts(value, memory))) return false;
      let other = slot === undefined;
      for (let at = 0; at < patterns.length; at++) {
        const { 0: pattern, 1: matched } = patterns[at]!;
        if (!matches(pattern, key) || !own) continue;
        if (!(matched && matched.accepts(value, memory))) return false;
        other = false;
      }
      if (other && rest !== undefined && own && !(rest && rest.accepts(value, memory))) return false;
    }
    if (this.shapes.length <= MOST_SHAPES && !this.shapes.includes(shape)) this.shapes.push(shape);
    return hidesNothing(input, count) || this.acceptsHidden(input, memory);
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { emitter } = writer;
    const { declared, required } = this.slots;
    const values = required.map((key) => {
      const value = writer.read(input, key);
      writer.failUnless(code`${value} !== undefined`);
      return value;
    });
    const optional = [...declared.keys()].filter((key) => !this.needed.has(key));
    const fewShapes = mayAdapt() && this.shapes.length > 0 && this.shapes.length <= MOST_SHAPES;
    const byName = optional.length <= (fewShapes && !this.hasOthers ? MOST_READ_OF_FEW_SHAPES : MOST_READ);
    (byName ? [...required, ...optional] : required).forEach((key, index) => {
      const value = values[index] ?? writer.read(input, key);
      emitter.block(values[index] ? code`` : code`if (${value} !== undefined)`, () => {
        emitSlot(writer, declared.get(key), value);
      });
    });
    if (this.hasOthers || !byName) this.emitLoop(writer, input, byName ? [] : optional);
  }

  /** Writes the loop that judges these optional keys, and those that are not declared. */
  private emitLoop(writer: VerdictWriter, input: Code, optional: readonly string[]): void {
    const { emitter } = writer;
    const { declared, patterns, rest } = this.slots;
    const key = emitter.name();
    const own = code`Object.prototype.hasOwnProperty.call(${input}, ${key})`;
    const count = optional.length > 0 && emitter.local(0);
    emitter.block(code`for (const ${key} in ${input})`, () => {
      if (count) emitter.line(code`if (${own}) ${count}++; else if (${helper({ isInherited })}(${key})) continue;`);
      const value = emitter.local(code`${input}[${key}]`);
      emitter.line(code`if (${value} === undefined) continue;`);
      const other = emitter.local(true);
      emitSwitch(emitter, key, rest === undefined ? optional : [...declared.keys()], (name) => {
        if (count && !this.needed.has(name)) emitSlot(writer, declared.get(name), value);
        emitter.line(code`${other} = false;`);
      });
      for (const [pattern, slot] of patterns) {
        emitter.block(code`if ((${inlineMatches(pattern, key)}) && ${own})`, () => {
          emitSlot(writer, slot, value);
          emitter.line(code`${other} = false;`);
        });
      }
      if (rest === undefined) return;
      emitter.block(code`if (${other} && ${own})`, () => {
        emitSlot(writer, rest, value);
      });
    });
    if (count)
      writer.failUnless(
        code`${helper({ hidesNothing })}(${input}, ${count}) || ${this}.acceptsHidden(${input}, ${writer.memory})`,
      );
  }

  override map(change: (child: Node) => Node): Node {
    const { declared, required, patterns, rest } = this.slots;
    return new PropertiesNode({
      declared: new Map([...declared].map(([key, slot]) => [key, slot && changedPart(slot, change)])),
      required,
      patterns: patterns.map(([pattern, slot]) => [pattern, slot && changedPart(slot, change)]),
      rest: rest && changedPart(rest, change),
    });
  }
}
