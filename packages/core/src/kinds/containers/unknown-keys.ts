import { code, join, madeBy, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visitAll, type Job } from '../../engine/visit-all.js';
import type { MessageOption } from '../../issues/issue.js';
import { problem, UNREAD, type Problem } from '../../issues/problem.js';
import { didYouMean, suggester } from '../../issues/suggest.js';
import { hasProperty, type Bag } from '../../values/properties.js';
import type { ObjectNode, UnknownKeys } from './object.js';

/** Up to here, comparing keys one by one beats hashing. */
const MOST_COMPARED = 24;

const knownKeysOf = /* @__PURE__ */ new WeakMap<ObjectNode, Set<string>>();

function knownKeys(object: ObjectNode): Set<string> {
  let known = knownKeysOf.get(object);
  if (!known)
    knownKeysOf.set(object, (known = new Set([...object.fields.map(({ key }) => key), ...(object.alsoKnown ?? [])])));
  return known;
}

/** Gives the problem for a key of an input. */
type UnknownKey = (key: string, input: Bag) => Problem;

/** Makes the problems for unknown keys. One may be a slip for a known key that the input lacks. */
export function unknownKey(known: Iterable<string>, message?: MessageOption): UnknownKey {
  const suggest = suggester(known);
  return (key, input) => {
    const suggestion = suggest(key, (name) => !hasProperty(input, name));
    // No other issue shares these params, so they need not be frozen, which would take longer than all the rest.
    if (suggestion === undefined && message === undefined)
      return { code: 'unknown_key', message: 'Unknown key', params: { key } };
    return suggestion === undefined
      ? problem('unknown_key', 'Unknown key', { key }, message)
      : problem('unknown_key', `Unknown key${didYouMean(suggestion)}`, { key, suggestion }, message);
  };
}

function unknownKeysIn(object: ObjectNode, input: Bag): string[] {
  const known = knownKeys(object);
  return Object.keys(input).filter((key) => !known.has(key));
}

/** Writes a loop over the input's own keys that are not among the known ones. */
export function emitKeyLoop(
  emitter: Emitter,
  input: Code,
  known: ReadonlySet<string>,
  body: (key: Code) => void,
): void {
  const key = emitter.name();
  const others =
    known.size > MOST_COMPARED ? [code`!${known}.has(${key})`] : [...known].map((name) => code`${key} !== ${name}`);
  // V8 turns this exact pairing of `for...in` and `hasOwnProperty` into a walk over the object's slots.
  const tests = join([...others, code`Object.prototype.hasOwnProperty.call(${input}, ${key})`], code` && `);
  emitter.block(code`for (const ${key} in ${input}) if (${tests})`, () => {
    body(key);
  });
}

/** Reports each unknown key. */
export class StrictKeys implements UnknownKeys {
  readonly policy = 'strict';

  constructor(readonly message?: MessageOption) {}

  run(object: ObjectNode, input: Bag, _output: Bag, run: Run): void {
    let explain: UnknownKey | undefined;
    unknownKeysIn(object, input).some((key) =>
      run.add(run.quiet ? UNREAD : (explain ??= unknownKey(knownKeys(object), this.message))(key, input), input[key], [
        key,
      ]),
    );
  }

  emit(object: ObjectNode, emitter: Emitter, input: Code): void {
    emitKeyLoop(emitter, input, knownKeys(object), (key) => {
      const found = emitter.quiet
        ? key
        : code`${madeBy({ unknownKey }, [...knownKeys(object)], this.message)}(${key}, ${input})`;
      emitter.line(emitter.fail(found, code`${input}[${key}]`, key));
    });
  }
}

/** Keys that are never copied: `__proto__`, and any that would overwrite a renamed field. */
function reservedKeys({ fields }: ObjectNode): string[] {
  return ['__proto__', ...fields.filter(({ key, name }) => key !== name).map(({ name }) => name)];
}

/** Keeps unknown keys, validating their values if there is a schema for them. */
export class LooseKeys implements UnknownKeys {
  readonly policy = 'loose';

  constructor(readonly rest?: Node) {}

  run(object: ObjectNode, input: Bag, output: Bag, run: Run): void {
    const reserved = reservedKeys(object);
    for (const key of unknownKeysIn(object, input)) {
      const mark = run.count;
      const value = this.rest ? this.rest.run(input[key], run, input) : input[key];
      if (run.count !== mark && run.nest(mark, [key])) return;
      if (!reserved.includes(key)) output[key] = value;
    }
  }

  *walk(object: ObjectNode, input: Bag, output: Bag, run: Run): Walk<void> {
    const { rest } = this;
    if (!rest) {
      this.run(object, input, output, run);
      return;
    }
    const reserved = reservedKeys(object);
    const keys = unknownKeysIn(object, input);
    const values = yield* visitAll(
      keys.map((key): Job => [key, rest, input[key]]),
      run,
      input,
    );
    keys.forEach((key, index) => {
      if (!reserved.includes(key)) output[key] = values[index];
    });
  }

  emit(object: ObjectNode, emitter: Emitter, input: Code, output: Code): void {
    const { rest } = this;
    if (!rest && !emitter.build) return;
    emitKeyLoop(emitter, input, knownKeys(object), (key) => {
      const given = emitter.local(code`${input}[${key}]`);
      const value = rest ? emitter.child(rest, given, key, input) : given;
      const copied = join(
        reservedKeys(object).map((name) => code`${key} !== ${name}`),
        code` && `,
      );
      emitter.building(code`if (${copied}) ${output}[${key}] = ${value};`);
    });
  }

  map(change: (child: Node) => Node): UnknownKeys {
    return new LooseKeys(this.rest && change(this.rest));
  }
}
