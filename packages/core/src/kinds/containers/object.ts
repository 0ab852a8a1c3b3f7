import { code, helper, supplied, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { mayAdapt, meter } from '../../engine/heat.js';
import { Node, type Entry, type Field, type Walk } from '../../engine/node.js';
import { passesQuickly, quickTestOf } from '../../engine/quick-test.js';
import type { Run } from '../../engine/run.js';
import { visitAll, type Job } from '../../engine/visit-all.js';
import { dotPath } from '../../issues/dot-path.js';
import { expectation } from '../../issues/expectation.js';
import type { MessageOption } from '../../issues/issue.js';
import { objectOutput } from './object-output.js';
import { hasProperty, isInherited, isObject, readProperty, writeProperty, type Bag } from '../../values/properties.js';

export const expectObject = /* @__PURE__ */ expectation('object');

/** `isObject` as an expression. */
export function inlineIsObject(input: Code): Code {
  return code`typeof ${input} === "object" && ${input} !== null && !Array.isArray(${input})`;
}

/** `readProperty` as an expression. */
export function inlineRead(input: Code, key: string | symbol): Code {
  return isInherited(key) ? code`${helper({ readProperty })}(${input}, ${key})` : code`${input}[${key}]`;
}

/** `hasProperty` as an expression. */
export function inlineHas(input: Code, key: string | symbol): Code {
  return isInherited(key) ? code`${helper({ hasProperty })}(${input}, ${key})` : code`${key} in ${input}`;
}

/** Whether neither key of an entry is a symbol. */
export function isField(entry: Entry): entry is Field {
  return typeof entry.key === 'string' && typeof entry.name === 'string';
}

/** Whether a node never gives `undefined`, so that its key is in every output. */
function isDefinite(node: Node): boolean {
  if (node.steps || node.next) return isDefinite(node.next ?? node.inner!);
  return node.values ? !node.values.includes(undefined) : node.type !== undefined && node.type !== 'undefined';
}

/** What an object does with keys that it does not declare, other than strip them. */
export interface UnknownKeys {
  readonly policy: 'strict' | 'loose';
  /** The schema of the values that are kept. */
  readonly rest?: Node | undefined;
  readonly message?: MessageOption | undefined;
  run(object: ObjectNode, input: Bag, output: Bag, run: Run): void;
  walk?(object: ObjectNode, input: Bag, output: Bag, run: Run): Walk<void>;
  /** One from the lean build has none. */
  emit?(object: ObjectNode, emitter: Emitter, input: Code, output: Code): void;
  map?(change: (child: Node) => Node): UnknownKeys;
}

/** An object with declared keys. */
export class ObjectNode extends Node {
  readonly kind = 'object';
  readonly flags: number;
  override readonly type = 'object';
  override readonly container = true;
  override readonly gives = 'object';
  /** Whether a key is one that every object inherits. Without any, reads and writes need no care. */
  private readonly guarded: boolean;
  override readonly fields: readonly Field[];
  private quickTests: number[] | undefined = undefined;
  /** How many objects the interpreter has met. @emitter */
  private met = 0;
  /** For each field, how many of those lacked it. @emitter */
  private lacked: number[] | undefined = undefined;

  constructor(
    /** Its fields, with those whose key is a symbol. */
    readonly entries: readonly Entry[],
    readonly unknownKeys?: UnknownKeys,
    /** Keys that the other side of an `and` declares, which are therefore not unknown. */
    readonly alsoKnown?: readonly string[],
  ) {
    super();
    let flags = unknownKeys?.rest?.flags ?? 0;
    let guarded = false;
    let symbols = false;
    for (const { key, name, node } of entries) {
      flags |= node.flags;
      symbols ||= typeof key === 'symbol' || typeof name === 'symbol';
      guarded ||= isInherited(key) || (name !== key && isInherited(name));
    }
    this.flags = flags;
    this.guarded = guarded;
    this.fields = symbols ? entries.filter(isField) : (entries as readonly Field[]);
  }

  run(input: unknown, run: Run): unknown {
    if (!isObject(input)) {
      run.add(expectObject(input), input);
      return input;
    }
    const { entries: fields, guarded } = this;
    const tests = (this.quickTests ??= fields.map(({ node }) => quickTestOf(node)));
    const output: Bag = {};
    meter.work += fields.length;
    /** @shortcut */
    {
      this.met++;
    }
    // An index is a tenth quicker here than `for...of`.
    for (let index = 0; index < fields.length; index++) {
      const { key, name, node } = fields[index]!;
      let value = guarded ? readProperty(input, key) : input[key];
      if (!passesQuickly(tests[index]!, node, value)) {
        const mark = run.count;
        value = node.run(value, run, input);
        if (run.count !== mark && run.nest(mark, [String(key)])) return input;
      }
      if (value === undefined && !hasProperty(input, key) && !isDefinite(node)) {
        /** @shortcut */
        {
          (this.lacked ??= fields.map(() => 0))[index]!++;
        }
        continue;
      }
      if (guarded) writeProperty(output, name, value);
      else output[name] = value;
    }
    this.unknownKeys?.run(this, input, output, run);
    return output;
  }

  override *walk(input: unknown, run: Run): Walk {
    if (!isObject(input)) return this.run(input, run);
    const { entries: fields, unknownKeys, guarded } = this;
    const output: Bag = {};
    const values = yield* visitAll(
      fields.map(({ key, node }): Job => [String(key), node, guarded ? readProperty(input, key) : input[key]]),
      run,
      input,
    );
    if (run.full) return input;
    fields.forEach(({ key, name, node }, index) => {
      if (values[index] === undefined && !hasProperty(input, key) && !isDefinite(node)) return;
      if (guarded) writeProperty(output, name, values[index]);
      else output[name] = values[index];
    });
    if (unknownKeys?.walk) yield* unknownKeys.walk(this, input, output, run);
    else unknownKeys?.run(this, input, output, run);
    return output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (this.unknownKeys && !this.unknownKeys.emit) return super.emit(emitter, input);
    const output = emitter.local(input);
    const [object, tagKey, tag, siblings] = emitter.target.tagged ?? [];
    const first = object === input ? undefined : this.entries[0];
    const early = first && emitter.local(undefined);
    // Once V8 has read a key it knows the object's shape, and `Array.isArray` is free: a tenth of `is` on nested objects.
    const test = first
      ? code`typeof ${input} === "object" && ${input} !== null && (${early} = ${inlineRead(input, first.key)}, !Array.isArray(${input}))`
      : object === input
        ? code`true`
        : inlineIsObject(input);
    emitter.check(test, code`${helper({ expectObject })}(${input})`, input, () => {
      const values = this.entries.map(({ key, node }, index) => {
        const known = object === input && key === tagKey && tag && node.test?.(tag);
        // Without the tag in their text, branches of one shape have the same code.
        if (known) return emitter.local(siblings ? code`${[tag]}[0]` : supplied(tag));
        return emitter.child(
          node,
          (index ? undefined : early) ?? emitter.local(inlineRead(input, key)),
          String(key),
          input,
        );
      });
      const fields = this.entries.map(({ key, name, node }, index) => ({
        name,
        value: values[index]!,
        present: isDefinite(node) ? undefined : inlineHas(input, key),
        rare: mayAdapt() && (this.lacked?.[index] ?? 0) > this.met / 2,
      }));
      if (emitter.build) emitter.building(objectOutput(output, fields, this.guarded));
      this.unknownKeys?.emit?.(this, emitter, input, output);
    });
    return output;
  }

  override children(): Node[] {
    return this.entries.map(({ node }) => node).concat(this.unknownKeys?.rest ?? []);
  }

  override map(change: (child: Node) => Node): ObjectNode {
    const fields = this.entries.map((field) => ({ ...field, node: change(field.node) }));
    return new ObjectNode(fields, this.unknownKeys?.map?.(change) ?? this.unknownKeys, this.alsoKnown);
  }

  print(depth: number): string {
    const entries = this.entries.map(({ key, node }) => {
      const name = dotPath([String(key)]);
      if (depth <= 0) return name;
      const type = node.print(depth - 1);
      return (node.passes ?? node.inner?.passes)?.includes(undefined)
        ? `${name}?: ${type.replace(/ \| undefined$/, '')}`
        : `${name}: ${type}`;
    });
    return (
      (entries.length ? `{ ${entries.join(', ')} }` : '{}') + (this.unknownKeys ? ` (${this.unknownKeys.policy})` : '')
    );
  }
}
