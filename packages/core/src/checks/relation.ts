import { code, member, type Code } from '../engine/code.js';
import type { Emitter } from '../engine/emitter.js';
import type { Node } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import type { Params } from '../issues/issue.js';
import type { Problem } from '../issues/problem.js';
import { RefineNode } from '../kinds/callbacks/refine.js';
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
    on: readonly string[],
    holds: (object: Bag) => boolean,
    /** What is wrong with an object for which it does not hold, and at which keys. */
    private readonly faultsOf: (object: Bag) => readonly [found: Problem, keys: readonly string[]],
  ) {
    const test = (value: unknown): boolean => !isObject(value) || holds(value);
    super(test, { on, code: relation.code });
    this.test = test;
  }

  override run(input: unknown, run: Run): unknown {
    if (this.test(input)) return input;
    const [found, keys] = this.faultsOf(input as Bag);
    for (const key of keys) if (!run.full) run.add(found, readProperty(input as Bag, key), [key]);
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

/** The rule that a refinement stands for, if it is not the user's. */
export function relationOf(node: Node): Relation | undefined {
  return (node as Node & { readonly relation?: Relation }).relation;
}
