import * as core from '@kit/core/internal';
import type { Check, Converts, Fills, MayBeAbsent } from '@kit/core/internal';
import type { Subject } from './subject.js';

export const SPELLING = /* @__PURE__ */ Symbol.for('kit.rule');

type Edit = (node: core.Node) => core.Node;

/** What one item of a list of rules does to the schema. */
export interface Spelling {
  /** Changes the kind itself, before any rule runs. */
  readonly base?: Edit;
  /** Puts a check of the input beside the kind, once that is complete. */
  readonly beside?: Edit;
  /** The check or conversion that runs at its place in the list. */
  readonly node?: (subject: Subject, base: core.Node) => core.Node | core.Node[];
  /** What the later rules get, after a conversion. */
  readonly gives?: Subject;
  /** Puts a default around all that came before it. */
  readonly fill?: Edit;
  /** The values that it is the default for. */
  readonly fills?: readonly (null | undefined)[];
  /** A value that skips the rules. */
  readonly passes?: readonly (null | undefined)[];
  /** Lets those values skip a node. A rule that has them brings this, so that other bundles are without it. */
  readonly skip?: (node: core.Node, spellings: readonly Spelling[]) => core.Node;
  /** Stands in where the list fails. */
  readonly rescue?: Edit;
  /** Changes the finished schema. */
  readonly outer?: Edit;
  /** Marks the schema, outside everything else, for the object that will hold it. */
  readonly mark?: Edit;
  /** Joins the whole list in a way of its own. */
  readonly join?: Joiner;
}

/** Makes one node of a kind and the rules for it. */
export type Joiner = (base: core.Node, spellings: readonly Spelling[], subject: Subject) => core.Node;

/** The values that skip a list of rules. */
export function passesOf(spellings: readonly Spelling[]): (null | undefined)[] {
  return [...new Set(spellings.flatMap(({ passes = [] }) => passes))];
}

/** Any rule. */
export interface AnyRule {
  /** Only for the type checker. */
  readonly '~rule': true;
}

/** A rule that judges a `T` and leaves it as it is. */
export interface CheckRule<T> extends AnyRule, Check<T> {}

/** A rule that turns a `From` into a `To`. */
export interface ConvertRule<From, To> extends AnyRule, Converts<From, To> {}

/** A rule that puts a `T` in place of the `Absent` values. */
export interface DefaultRule<T, Absent> extends AnyRule, Fills<T, Absent> {}

/** A rule that lets `T`, which is `null` or `undefined`, skip the others. */
export interface AbsentRule<T> extends AnyRule {
  /** Only for the type checker. */
  readonly '~absent': T;
}

/** A rule that narrows the type to `T`. */
export interface NarrowRule<T> extends AnyRule {
  /** Only for the type checker. */
  readonly '~narrow': T;
}

/** A rule that keeps unknown keys, whose values have this output and input. */
export interface LooseRule<Output, Input> extends AnyRule {
  /** Only for the type checker. */
  readonly '~loose': readonly [Output, Input];
}

/** A rule that makes the output and input readonly. */
export interface ReadonlyRule extends AnyRule {
  /** Only for the type checker. */
  readonly '~readonly': true;
}

/** A rule that marks the output type. */
export interface BrandRule<Name extends string> extends AnyRule {
  /** Only for the type checker. */
  readonly '~brands': Name;
}

/** A rule that gives a `T` for any invalid input. */
export interface FallbackRule<T> extends AnyRule {
  /** Only for the type checker. */
  readonly '~fallback': T;
}

/** A rule that lets a key be absent, but not `undefined`. */
export interface ExactOptionalRule extends AnyRule, MayBeAbsent {}

/** Wraps a spelling for users to hold, as whichever type of rule its function declares. */
export function spell(spelling: Spelling): never {
  return { [SPELLING]: spelling } as never;
}

/** The spelling of a rule, of a check from `defineCheck`, or of one that another flavour spells as a schema. */
export function spellingOf(rule: unknown): Spelling {
  const step = '~standard' in Object(rule) ? core.toNode(rule as core.AnySchema) : core.stepOf(rule);
  const spelling = step ? { node: () => step } : (rule as { [SPELLING]?: Spelling } | undefined)?.[SPELLING];
  core.demand(spelling, 'Expected a rule, such as minLength(1)');
  return spelling;
}
