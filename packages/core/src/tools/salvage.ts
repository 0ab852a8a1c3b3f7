import type { Node } from '../engine/node.js';
import type { Options, Result } from '../engine/options.js';
import { Run } from '../engine/run.js';
import { keysOf } from '../issues/draft-path.js';
import type { Issue, Path } from '../issues/issue.js';
import { ObjectNode } from '../kinds/containers/object.js';
import { TypeNode, UNKNOWN } from '../kinds/leaves/type.js';
import { finiteValues, fitsForm, inputFormsOf, type InputForm } from '../kinds/logic/union/input-forms.js';
import { meantTrial } from '../kinds/logic/union/no-match.js';
import type { DeepPartialOf } from '../schema/edit-inference.js';
import { Engine } from '../schema/engine.js';
import { engineOf, toNode } from '../schema/handle.js';
import type { AnySchema, Infer } from '../schema/standard.js';
import { completed } from '../values/completed.js';
import { hasProperty, isDictionary, isObject, readProperty, writeProperty, type Bag } from '../values/properties.js';
import { valueType } from '../values/type-name.js';
import { known, type KnownNode } from './known.js';

const LEFT_OUT = Symbol();

/** The places of issues below one value, by their first key. */
type Faults = Map<unknown, Path[]>;

function faultsOf(paths: readonly Path[]): Faults {
  const faults: Faults = new Map();
  for (const [key, ...rest] of paths) if (!faults.get(key)?.push(rest)) faults.set(key, [rest]);
  return faults;
}

/** Goes down the paths that have issues, and parses each part beside them on its own. */
class Salvager {
  constructor(
    private readonly options: Options | undefined,
    private readonly root: unknown,
  ) {}

  private attempt(node: Node, input: unknown, parent: unknown): [output: unknown, run: Run] {
    const run = new Run({ context: this.options?.context, maxDepth: this.options?.maxDepth });
    run.input = this.root;
    try {
      return [node.run(input, run, parent), run];
    } catch (error) {
      run.rescue(error, input);
      return [input, run];
    }
  }

  /** What is valid of a value. `paths` are the issues known to lie in it, which a check further up may have put there. */
  part(node: Node, input: unknown, parent: unknown, paths?: readonly Path[]): unknown {
    if (paths) return this.within(known(node), input, parent, paths);
    const [output, run] = this.attempt(node, input, parent);
    if (run.count === 0) return output;
    return run.halted
      ? LEFT_OUT
      : this.within(
          known(node),
          input,
          parent,
          run.issues!.map(({ path }) => keysOf(path)),
        );
  }

  private within(node: KnownNode, input: unknown, parent: unknown, paths: readonly Path[]): unknown {
    const same = (child: Node): unknown => this.part(child, input, parent, paths);
    // Only the whole input is worth keeping parts of, once it has failed a check of its own.
    if (parent !== undefined && paths.some(({ length }) => length === 0)) return LEFT_OUT;
    if (node.container) return this.container(node, input, faultsOf(paths));
    if (node.next && !node.next.passive) {
      const [value, { count }] = this.attempt(node.inner!, input, parent);
      return count ? LEFT_OUT : this.part(node.next, value, parent, paths);
    }
    if (node.kind === 'tag' || node.kind === 'merge') {
      const sides = (node.sides ?? [new ObjectNode(node.fields!), node.subject!]).map(same);
      return sides.includes(LEFT_OUT) ? LEFT_OUT : sides.reduce((first, later) => completed(first, later));
    }
    if (node.kind === 'dispatch') return same(node.table.get(valueType(input)) ?? node.otherwise);
    if (node.kind === 'union' && typeof input === 'object') {
      const branch = this.meant(node.branches, input, parent);
      return branch ? same(branch) : LEFT_OUT;
    }
    return node.inner && node.kind !== 'imported' ? same(node.inner) : LEFT_OUT;
  }

  /** The branch whose issues the union reports. */
  private meant(branches: readonly Node[], input: unknown, parent: unknown): Node | undefined {
    const hasOtherTag = (form: InputForm): boolean =>
      form.fields?.some(({ key, node }) => finiteValues(node)?.includes(readProperty(input as Bag, key)) === false) ??
      false;
    const fitting = branches.filter((branch) => inputFormsOf(branch).some((form) => fitsForm(form, input)));
    const tagged = fitting.filter((branch) => !inputFormsOf(branch).every(hasOtherTag));
    const candidates = tagged.length || fitting.length > 1 ? tagged : fitting;
    if (candidates.length < 2) return candidates[0];
    const trials = candidates.map((branch) => this.attempt(branch, input, parent)[1]);
    return candidates[
      trials.indexOf(trials.find(({ count }) => count === 0) ?? meantTrial(candidates, trials, input)!)
    ];
  }

  private container(node: KnownNode, input: unknown, faults: Faults): unknown {
    const at = (child: Node | undefined, value: unknown, key: unknown): unknown =>
      child ? this.part(child, value, input, faults.get(key)) : LEFT_OUT;
    const items = (list: Iterable<unknown>): unknown[] =>
      Array.from(list, (item, index) => at(node.partAt!(index), item, index));
    const kept = (value: unknown): boolean => value !== LEFT_OUT;
    const entries = (key: Node, pairs: readonly (readonly [unknown, unknown])[]): unknown[][] =>
      pairs
        .map(([name, value], index) => {
          const place = typeof name === 'string' || typeof name === 'number' ? name : index;
          return [this.part(key, name, input), at(node.partAt!(index), value, place)];
        })
        .filter((entry) => entry.every(kept));
    if (node.kind === 'array' && Array.isArray(input)) return items(input).filter(kept);
    if (node.kind === 'set' && input instanceof Set) return new Set(items(input).filter(kept));
    // The other items of a tuple keep their places.
    if (node.kind === 'tuple' && Array.isArray(input))
      return items(node.rest ? input : input.slice(0, node.items.length)).map((item) =>
        kept(item) ? item : undefined,
      );
    if (node.kind === 'map' && input instanceof Map) return new Map(entries(node.key, [...input]) as []);
    if (node.kind === 'record' && isDictionary(input))
      return Object.fromEntries(
        entries(node.key, Object.entries(input)).filter(([name]) => name !== '__proto__') as [],
      );
    if (node.kind !== 'object' || !isObject(input)) return LEFT_OUT;
    const output: Bag = {};
    for (const { key, name, node: field } of node.entries) {
      const value = at(field, readProperty(input, key), String(key));
      if (kept(value) && (value !== undefined || hasProperty(input, key))) writeProperty(output, name, value);
    }
    const taken = new Set<unknown>([
      '__proto__',
      ...(node.alsoKnown ?? []),
      ...node.entries.flatMap(({ key, name }) => [key, name]),
    ]);
    for (const key of node.unknownKeys?.policy === 'loose' ? Object.keys(input) : []) {
      const value = taken.has(key) ? LEFT_OUT : at(node.unknownKeys!.rest ?? new TypeNode(UNKNOWN), input[key], key);
      if (kept(value)) output[key] = value;
    }
    return output;
  }
}

/** What `salvage` gives. `value` is `undefined` if nothing was valid. */
export interface Salvaged<T> {
  readonly value: DeepPartialOf<T> | undefined;
  readonly issues: Issue[];
}

/** All that is valid of an input, with its issues. A bad field or item is left out, and the rest is parsed as usual. */
export function salvage<S extends AnySchema>(schema: S, input: unknown, options?: Options): Salvaged<Infer<S>> {
  const engine = (engineOf(schema) as Engine | undefined) ?? new Engine(toNode(schema));
  const result = (engine.validate ?? engine.warm('validate'))(input, options) as Result<unknown>;
  if (result.ok) return { value: result.value as never, issues: [] };
  const value = new Salvager(options, input).part(engine.root, input, undefined);
  return { value: value === LEFT_OUT ? undefined : (value as never), issues: result.issues };
}
