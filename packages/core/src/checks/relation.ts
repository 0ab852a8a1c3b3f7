import { code, member, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import type { Field, Node } from '../engine/node.js';
import { withRecipe } from '../engine/recipe.js';
import type { Run } from '../engine/run.js';
import type { Params } from '../issues/issue.js';
import type { Problem } from '../issues/problem.js';
import { RefineNode } from '../kinds/callbacks/refine.js';
import { inputFormsOf } from '../kinds/logic/union/input-forms.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { isObject, readProperty, type Bag } from '../values/properties.js';

/** A rule across the keys of an object, as data for tools. */
export type Relation = { readonly code: 'required' | 'invalid_value'; readonly expected: string } & (
  | {
      readonly name: 'atLeastOneOf' | 'atMostOneOf' | 'exactlyOneOf';
      readonly params: Params & { readonly keys: readonly string[] };
    }
  | { readonly name: 'requires'; readonly params: Params & { readonly key: string; readonly keys: readonly string[] } }
  | { readonly name: 'sameAs'; readonly params: Params & { readonly key: string; readonly other: string } }
);

/**
 * A refinement of Kit's own, from `@kit/checks`. Like any with `on`, it waits only for its keys. It calls no user code,
 * and has nothing to say about other types.
 */
export class RelationNode extends RefineNode {
  override readonly flags = 0;
  override readonly test: (value: unknown) => boolean;

  constructor(
    readonly relation: Relation,
    /** The keys that it reads, as the output names them. */
    private readonly names: readonly string[],
    holds: (object: Bag) => boolean,
    /** What is wrong with an object for which it does not hold, and at which keys. */
    private readonly faultsOf: (object: Bag) => readonly [found: Problem, keys: readonly string[]],
    /** What the input calls those that are renamed. Issues have the input's keys. */
    private readonly renames: ReadonlyMap<string, string> = new Map(),
  ) {
    const on = names.map((name) => renames.get(name) ?? name);
    const test = (value: unknown): boolean => !isObject(value) || holds(value);
    super(test, { on, code: relation.code });
    this.test = test;
  }

  /** The same rule, for an object that may rename its keys. */
  forObject(object: Node): Step {
    const fields = builtFieldsOf(object);
    const renamed = fields.filter(({ key, name }) => key !== name && this.names.includes(name));
    return renamed.length ? withRenames(this, new Map(renamed.map(({ key, name }) => [name, key]))) : this;
  }

  /** A copy with other names for the input's keys. */
  renaming(renames: ReadonlyMap<string, string>): RelationNode {
    return new RelationNode(this.relation, this.names, this.test, this.faultsOf, renames);
  }

  override run(input: unknown, run: Run): unknown {
    if (this.test(input)) return input;
    const [found, keys] = this.faultsOf(input as Bag);
    for (const key of keys)
      if (!run.full) run.add(found, readProperty(input as Bag, key), [this.renames.get(key) ?? key]);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    emitter.block(code`if (!${member(this, 'test')}(${input}))`, () => {
      if (emitter.quiet) emitter.line(code`${emitter.exit};`);
      else emitter.invoke(code`${this}.run.bind(${this})`, input);
    });
    return input;
  }

  override print(): string {
    return this.relation.expected;
  }
}

/** The fields of an object. One that cannot be built yet, since it names what is defined later, counts as having none. */
function builtFieldsOf(object: Node): Field[] {
  try {
    return inputFormsOf(object).flatMap(({ fields = [] }) => fields);
  } catch {
    return [];
  }
}

/** A relation that knows what the input calls its keys. */
export function withRenames(relation: RelationNode, renames: ReadonlyMap<string, string>): Step {
  return withRecipe(relation.renaming(renames), { withRenames }, relation, renames);
}

/** The rule that a refinement stands for, if it is not the user's. */
export function relationOf(node: Node): Relation | undefined {
  return (node as Node & { readonly relation?: Relation }).relation;
}
