import * as core from '@kit/core/internal';
import type { AnySchema, MessageOption, Metadata, Schema, Shape } from '@kit/core/internal';
import { byName, casesOf, keepCases, resolve, tagNameOf, type Branches, type Case, type Cases } from './cases.js';
import type { EditedCases, FieldOf, RenamesIn } from './edit-types.js';
import { copyOf, editCases, loosenDeeply, ofKeys, type Edit } from './edits.js';
import { inOwnFlavour } from './flavour.js';
import type {
  CaseSchema,
  CaseType,
  Exhaustive,
  Handlers,
  ListedCases,
  NamedCases,
  NameOf,
  ResultOf,
  Untagged,
} from './inference.js';
import { UnionSchema } from './union-schema.js';

type Handler = (value: unknown) => unknown;

type Maker<Each extends CaseType, Key extends string> =
  Record<never, never> extends Untagged<Each['input'], Key>
    ? (fields?: Untagged<Each['input'], Key>) => Each['output']
    : (fields: Untagged<Each['input'], Key>) => Each['output'];

function unionNode(key: string, cases: readonly Case[], message: MessageOption | undefined): core.Node {
  byName(cases);
  const keys = new Set(cases.map(({ renamed }) => `${renamed?.key ?? key} ${renamed?.name ?? key}`));
  core.demand(keys.size < 2, 'Every branch must give its tag the same key and the same name');
  return new core.UnionNode([...new Set(cases.map(({ node }) => node))], {
    tag: cases[0]?.renamed?.key ?? key,
    message,
  });
}

/** A union of objects that one key tells apart, in constant time. */
export class TaggedSchema<Key extends string, C extends CaseType> extends UnionSchema<C['output'], C['input']> {
  /** Only for the type checker. */
  declare readonly '~renames'?: RenamesIn<C>;
  readonly #key: string;
  readonly #source: Cases;
  readonly #message: MessageOption | undefined;
  readonly #metadata: Metadata | undefined;
  #named: Map<string, Case> | undefined;
  #cases: Record<string, Schema> | undefined;
  #make: Record<string, (fields?: object) => unknown> | undefined;

  constructor(key: string, cases: Cases, message: MessageOption | undefined, metadata?: Metadata) {
    const node =
      typeof cases === 'function'
        ? new core.DeferredNode(() => unionNode(key, cases(), message))
        : unionNode(key, cases, message);
    super(metadata ? core.withMetadata(node, metadata) : node);
    this.#metadata = metadata;
    this.#key = key;
    this.#source = cases;
    this.#message = message;
  }

  get #byName(): Map<string, Case> {
    return (this.#named ??= byName(resolve(this.#source)));
  }

  #table<T>(entry: (each: Case, name: string) => T): Record<string, T> {
    return Object.freeze(Object.fromEntries([...this.#byName].map(([name, each]) => [name, entry(each, name)])));
  }

  /** The tags, in order. */
  get tags(): C['tag'][] {
    return [...this.#byName.values()].map(({ tag }) => tag);
  }

  /** The schema of each branch, with its tag and the methods of its flavour. */
  get cases(): { readonly [Each in C as NameOf<Each['tag']>]: CaseSchema<Key, Each> } {
    this.#cases ??= this.#table((own) =>
      inOwnFlavour(keepCases(this.#key, [...this.#byName.values()], (each) => each === own)[0]!),
    );
    return this.#cases as never;
  }

  /** For each branch, a function that adds the tag to its fields and parses them. */
  get make(): { readonly [Each in C as NameOf<Each['tag']>]: Maker<Each, Key> } {
    this.#make ??= this.#table(
      ({ tag, renamed }) =>
        (fields) =>
          this.parse({ ...fields, [renamed?.key ?? this.#key]: tag }),
    );
    return this.#make as never;
  }

  /** Makes a function of a parsed value from one function for each tag. `_` takes the tags that are left out. */
  match<Names extends PropertyKey, H>(
    handlers: H & Handlers<C, Names> & NoInfer<Exhaustive<C, Names>>,
  ): (value: C['output']) => ResultOf<H> {
    const given = new Map(Object.entries(handlers as Record<string, Handler | undefined>));
    const rest = given.get('_');
    const table = new Map<unknown, Handler>();
    for (const name of given.keys()) this.#demandTag(name === '_' ? undefined : name);
    for (const [name, { tag, untagged }] of this.#byName) {
      const handler = given.get(name) ?? rest;
      core.demand(typeof handler === 'function', `match has no function for the tag ${core.printValue(tag)}`);
      table.set(tag, handler);
      if (untagged) table.set(undefined, handler);
    }
    const key = tagNameOf(this.#key, [...this.#byName.values()]);
    return (value) => {
      const handler = (core.isObject(value) && table.get(core.readProperty(value, key))) || rest;
      core.demand(handler, 'match was given a value that is not of this union: parse it first');
      return handler(value) as ResultOf<H>;
    };
  }

  /** Only the branches with these tags. */
  extract<const T extends C['tag']>(tags: readonly T[]): TaggedSchema<Key, Extract<C, CaseType<T>>> {
    return this.#select(tags, true);
  }

  /** All but the branches with these tags. */
  exclude<const T extends C['tag']>(tags: readonly T[]): TaggedSchema<Key, Exclude<C, CaseType<T>>> {
    return this.#select(tags, false);
  }

  /** Adds branches that carry their own tags. */
  extend<const B extends readonly AnySchema[]>(branches: B): TaggedSchema<Key, C | ListedCases<Key, B[number]>>;
  /** Adds branches that are named by their tags. */
  extend<B extends Shape>(branches: B): TaggedSchema<Key, C | NamedCases<Key, B>>;
  extend(branches: Branches): unknown {
    const parts = [this.#source, casesOf(this.#key, branches)];
    const join = (): Case[] => parts.flatMap(resolve);
    return this.#derive(parts.every(Array.isArray) ? join() : join);
  }

  /** Only the tag and these keys, in each branch that has them. */
  pick<const K extends FieldOf<C> | Key>(keys: readonly K[]): TaggedSchema<Key, EditedCases<C, 'pick', K | Key>> {
    const kept = copyOf(keys);
    return this.#edit((union, tag) => core.pickKeys(union, [tag, ...kept]));
  }

  /** All but these keys. The tag stays. */
  omit<const K extends Exclude<FieldOf<C>, Key>>(keys: readonly K[]): TaggedSchema<Key, EditedCases<C, 'omit', K>> {
    return this.#edit(ofKeys(core.omitKeys, copyOf(keys)));
  }

  /** Makes these keys, or all but the tag, optional. Their defaults no longer apply. */
  partial<const K extends Exclude<FieldOf<C>, Key> = Exclude<FieldOf<C>, Key>>(
    keys?: readonly K[],
  ): TaggedSchema<Key, EditedCases<C, 'partial', K>> {
    return this.#edit(ofKeys(core.partialKeys, keys));
  }

  /** `partial`, also for the objects inside. */
  deepPartial(): TaggedSchema<Key, EditedCases<C, 'deepPartial', Key>> {
    return this.#edit(loosenDeeply);
  }

  /** Makes these keys, or all but the tag, required. Their defaults no longer apply. */
  required<const K extends Exclude<FieldOf<C>, Key> = Exclude<FieldOf<C>, Key>>(
    keys?: readonly K[],
  ): TaggedSchema<Key, EditedCases<C, 'required', K>> {
    return this.#edit(ofKeys(core.requiredKeys, keys));
  }

  /** Adds facts for documents and tools, such as a title or examples. */
  override meta(metadata: Metadata): this {
    return new TaggedSchema(this.#key, this.#source, this.#message, { ...this.#metadata, ...metadata }) as never;
  }

  #derive(cases: Cases): never {
    // An id names one schema, and this is another.
    const { id: _id, ...inherited } = this.#metadata ?? {};
    return new TaggedSchema(this.#key, cases, this.#message, this.#metadata && inherited) as never;
  }

  #edit(edit: Edit): never {
    return this.#derive(editCases(this.#key, this.#source, edit));
  }

  #demandTag(name: string | undefined): void {
    core.demand(name === undefined || this.#byName.has(name), `The union has no tag ${core.printValue(name)}`);
  }

  #select(tags: readonly unknown[], listed: boolean): never {
    core.demand(Array.isArray(tags), 'Expected a list of tags');
    const names = new Set(tags.map(String));
    const select = (): Case[] => {
      for (const name of names) this.#demandTag(name);
      return keepCases(this.#key, [...this.#byName.values()], ({ tag }) => names.has(String(tag)) === listed);
    };
    return this.#derive(typeof this.#source === 'function' ? select : select());
  }
}

/** A union of branches that carry their own tag at `key`, of any literal type. */
export function tagged<const Key extends string, const B extends readonly AnySchema[]>(
  key: Key,
  branches: B,
  message?: MessageOption,
): TaggedSchema<Key, ListedCases<Key, B[number]>>;
/** A union of branches that are named by their tags. Each gets its tag, at `key`. */
export function tagged<const Key extends string, B extends Shape>(
  key: Key,
  branches: B,
  message?: MessageOption,
): TaggedSchema<Key, NamedCases<Key, B>>;
export function tagged(key: string, branches: Branches, message?: MessageOption): unknown {
  core.demand(typeof key === 'string', 'tagged takes the name of the key that holds the tag');
  return new TaggedSchema(key, casesOf(key, branches), message);
}
