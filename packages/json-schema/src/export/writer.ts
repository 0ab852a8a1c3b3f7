import { demand, dotPath, SchemaError } from '@kit/core/internal';
import type { JsonSchema } from './json.js';
import type { Names } from './names.js';

/** Stands for each item or key in a path. */
export const EACH = Symbol();

type Key = string | number | typeof EACH;

/** How a schema is being written. The same schema may be defined once for each. */
export interface Mode {
  readonly io: 'input' | 'output';
  /** Whether an object may have keys that it does not declare, because another side of an `and` adds them. */
  readonly open?: boolean;
}

export const DEFS = '#/$defs/';

const MOST_LEVELS = 600;

/** Where the schema in hand lies, and what happens to a part that cannot be expressed. */
export class Place {
  /** How many parts have been left out. */
  losses = 0;
  protected readonly path: Key[] = [];

  constructor(private readonly lenient: boolean) {}

  /** Does something for a part of the value in hand. */
  at<T>(key: Key, action: () => T): T {
    this.path.push(key);
    const result = action();
    this.path.pop();
    return result;
  }

  /** Throws for a part that cannot be expressed, or else gives the schema that takes anything. */
  lose(what: string, language = 'JSON Schema'): JsonSchema {
    const path = this.path.reduce<string>((text, key) => (key === EACH ? `${text}[*]` : dotPath([key], text)), '');
    if (!this.lenient)
      throw new SchemaError(
        `${language} cannot express ${what}, at ${path || 'the root'}. To leave it out, pass unrepresentable: 'any'`,
      );
    this.losses++;
    return {};
  }
}

interface Definition {
  readonly name: string;
  /** Unset while it is being written. */
  schema?: JsonSchema;
  lossy?: boolean;
}

/** Writes a schema, either to learn which parts recur or repeat, or with those as definitions. */
export class Writer extends Place {
  readonly definitions = new Map<string, Definition>();
  private readonly known = new Map<unknown, Map<string, Definition>>();
  private readonly active = new Set<unknown>();
  private readonly seen = new Set<unknown>();

  constructor(
    lenient: boolean,
    /** The parts to define. The first writing fills it. */
    private readonly shared: Set<unknown>,
    private readonly learning: boolean,
    readonly names: Names,
  ) {
    super(lenient);
  }

  private define(part: unknown, mode: Mode, hint: string | undefined, write: () => JsonSchema): JsonSchema {
    const modes = this.known.get(part) ?? new Map<string, Definition>();
    const variety = `${mode.io} ${String(mode.open ?? false)}`;
    let definition = modes.get(variety);
    if (!definition) {
      const nearest = this.path.findLast((key) => typeof key === 'string');
      const base = (hint ?? nearest ?? '').replace(/[^\w.-]/g, '_').replace(/^__proto__$/, '') || 'schema';
      let name = base;
      for (let serial = 2; this.definitions.has(name); serial++) name = `${base}${serial}`;
      this.known.set(part, modes.set(variety, (definition = { name })));
      this.definitions.set(name, definition);
      const before = this.losses;
      definition.schema = write();
      definition.lossy = this.losses > before;
    } else if (definition.lossy) this.losses++;
    return { $ref: DEFS + definition.name };
  }

  /** Writes a part, or a reference to it if it recurs, is large and repeats, or is `named`. */
  part(
    part: unknown,
    mode: Mode,
    traits: { large: boolean; named?: string | undefined; hint?: string | undefined },
    write: () => JsonSchema,
  ): JsonSchema {
    if (this.learning) {
      if (this.active.has(part) || ((traits.large || traits.named !== undefined) && this.seen.has(part)))
        return (this.shared.add(part), {});
      demand(
        this.active.size < MOST_LEVELS,
        `The schema is nested more than ${MOST_LEVELS} levels deep. If it is lazy, it must return the same schema each time`,
      );
      this.seen.add(part);
      this.active.add(part);
      const schema = write();
      this.active.delete(part);
      return schema;
    }
    return this.shared.has(part) || traits.named !== undefined
      ? this.define(part, mode, traits.named ?? traits.hint, write)
      : write();
  }

  /** The schema that a bare reference stands for, if that is written yet. */
  expand(schema: JsonSchema): JsonSchema {
    const name = typeof schema.$ref === 'string' && Object.keys(schema).length === 1 && schema.$ref.slice(DEFS.length);
    return (name && this.definitions.get(name)?.schema) || schema;
  }

  /** Writes a part, and says whether anything was left out of it. */
  exactly<T>(write: () => T): [written: T, exact: boolean] {
    const before = this.losses;
    return [write(), this.losses === before];
  }
}
