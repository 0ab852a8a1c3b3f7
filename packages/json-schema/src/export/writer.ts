import { demand, type Node, type SchemaError } from '@kit/core/internal';
import type { JsonSchema, Side } from './json.js';
import type { Names } from './names.js';
import type { Audience } from './options.js';
import { Place } from './place.js';

/** How a schema is being written. The same schema may be defined once for each. */
export interface Mode {
  readonly io: Side;
  /** Whether an object may have keys that it does not declare, because another side of an `and` adds them. */
  readonly open?: boolean;
  /** Whether it lies under `coerce`, where text or a list stands for a type that JSON lacks. */
  readonly coerced?: boolean;
}

/** What writing a kind needs. */
export interface Pen {
  readonly writer: Writer;
  readonly mode: Mode;
  /** Writes a node, by default in the same mode. */
  readonly write: (node: Node, mode?: Mode) => JsonSchema;
}

/** What decides whether a part becomes a definition, and under which name. */
interface Traits {
  readonly large: boolean;
  /** Whether it is the same in every mode. */
  readonly constant?: boolean | undefined;
  readonly named?: string | undefined;
  readonly hint?: string | undefined;
}

interface Definition {
  readonly name: string;
  readonly io: Side;
  /** Unset while it is being written. */
  schema?: JsonSchema;
  /** Whether Kit chose the name. */
  readonly anonymous: boolean;
  lossy?: boolean;
  pending?: SchemaError | undefined;
}

export const DEFS = '#/$defs/';

const MOST_LEVELS = 600;

/** FNV-1a, which is enough to tell the documents of one application apart. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Writes a schema, either to learn which parts recur or repeat, or with those as definitions. */
export class Writer extends Place {
  readonly definitions = new Map<string, Definition>();
  private readonly known = new Map<unknown, Map<string, Definition>>();
  private readonly active = new Set<unknown>();
  private readonly seen = new Set<unknown>();
  private hash: string | undefined = undefined;

  constructor(
    readonly audience: Audience,
    /** The parts to define. A writer that is `learning` fills it. */
    private readonly shared: Set<unknown>,
    readonly learning: boolean,
    readonly names: Names,
  ) {
    super(learning ? 'any' : audience.leniency, audience.framework);
    this.defers = audience.override !== undefined;
  }

  override loseType(what: string): JsonSchema {
    if (!this.audience.model || this.learning || this.checking) return super.loseType(what);
    return this.object(
      `Structured output cannot hold ${what}`,
      'Ask for a JSON type, such as a string or an array, and convert it afterwards',
    );
  }

  /** What only a function knows of an output. Unlike an input, it may truly be anything, so `'checks'` allows it. */
  loseOutput(what: string): JsonSchema {
    return this.audience.model ? this.loseType(what) : this.loseCheck(what);
  }

  private nameFor(part: unknown, mode: Mode, traits: Traits, others: Iterable<Definition>): string {
    const given = this.names.given.get(part);
    if (given && (traits.constant === true || (given.io === mode.io && !mode.open && !mode.coerced))) return given.name;
    const nearest = this.path.findLast((key) => typeof key === 'string');
    const plain = (traits.named ?? traits.hint ?? nearest ?? '').replace(/[^\w.-]/g, '_').replace(/^__proto__$/, '');
    const [first = given] = given ? [] : others;
    const side = first && first.io !== mode.io ? { input: 'Input', output: 'Output' }[mode.io] : '';
    const base = (plain || 'schema') + side;
    let name = base;
    for (let serial = 2; this.definitions.has(name) || this.names.reserved.has(name); serial++)
      name = `${base}${serial}`;
    return name;
  }

  private define(part: unknown, mode: Mode, traits: Traits, write: (defined: boolean) => JsonSchema): JsonSchema {
    const modes = this.known.get(part) ?? new Map<string, Definition>();
    const variety = traits.constant ? '' : [mode.io, mode.open ?? false, mode.coerced ?? false].join();
    let definition = modes.get(variety);
    if (!definition) {
      definition = {
        name: this.nameFor(part, mode, traits, modes.values()),
        io: mode.io,
        anonymous: traits.named === undefined,
      };
      this.known.set(part, modes.set(variety, definition));
      this.definitions.set(definition.name, definition);
      const [before, earlier] = [this.losses, this.pending];
      this.pending = undefined;
      definition.schema = write(true);
      definition.lossy = this.losses > before;
      [definition.pending, this.pending] = [this.pending, earlier];
    } else if (definition.lossy) this.losses++;
    this.pending ??= definition.pending;
    return { $ref: DEFS + definition.name };
  }

  /** Writes a part, or a reference to it if it recurs, is large and repeats, or is `named`. */
  part(part: unknown, mode: Mode, traits: Traits, write: (defined: boolean) => JsonSchema): JsonSchema {
    if (this.learning) {
      if (this.active.has(part) || ((traits.large || traits.named !== undefined) && this.seen.has(part)))
        return (this.shared.add(part), {});
      demand(
        this.active.size < MOST_LEVELS,
        `The schema is nested more than ${MOST_LEVELS} levels deep. If it is lazy, it must return the same schema each time`,
      );
      this.seen.add(part);
      this.active.add(part);
      const schema = write(false);
      this.active.delete(part);
      return schema;
    }
    return this.shared.has(part) || traits.named !== undefined ? this.define(part, mode, traits, write) : write(false);
  }

  /** The name of a definition, once all are written. In a pool, one that Kit chose must not meet another document's. */
  publicName(reference: string): string {
    const name = reference.slice(DEFS.length);
    if (!this.audience.pooled || !this.definitions.get(name)?.anonymous) return name;
    return `${name}_${(this.hash ??= hashOf(JSON.stringify([...this.definitions.values()].map(({ schema }) => schema))))}`;
  }

  /** The schema that a reference stands for, if that is written yet. */
  lookUp(reference: unknown): JsonSchema | undefined {
    return typeof reference === 'string' ? this.definitions.get(reference.slice(DEFS.length))?.schema : undefined;
  }

  /** The same for a schema that is only a reference. Any other stays as it is. */
  expand(schema: JsonSchema): JsonSchema {
    return (Object.keys(schema).length === 1 && this.lookUp(schema.$ref)) || schema;
  }

  /** Writes a part, and says whether anything was left out of it. */
  exactly<T>(write: () => T): [written: T, exact: boolean] {
    const before = this.losses;
    return [write(), this.losses === before];
  }
}
