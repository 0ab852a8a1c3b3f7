import type {
  AnyCheck,
  Brand,
  Converts,
  Fills,
  Frozen,
  MayBeAbsent,
  Narrow,
  Schema,
  WithRest,
} from '@kit/core/internal';
import type { AbsentRule, AnyRule, BrandRule, FallbackRule, LooseRule, NarrowRule, ReadonlyRule } from './list-item.js';

/** Any list of rules. */
export type Rules = readonly (AnyRule | AnyCheck)[];

// Users must be able to import it. Otherwise, to declare a generic function of rules, TypeScript spells out the
// recursion until its memory runs out.
/** Only for the type checker. `Skipped` are the values that skip the rules, and `Filled` those that have a default. */
export type Fold<R, Output, Input, Skipped, Filled, Converted, Last> = R extends readonly [infer First, ...infer Rest]
  ? First extends Converts<never, infer To>
    ? Fold<Rest, To, Input, Skipped, Filled, true, Last>
    : First extends Fills<unknown, infer Absent>
      ? Fold<Rest, Output, Input, Skipped, Filled | Absent, Converted, Last>
      : First extends AbsentRule<infer Absent>
        ? Fold<Rest, Output, Input, Skipped | Absent, Filled, Converted, Last>
        : First extends NarrowRule<infer T>
          ? Fold<
              Rest,
              Narrow<Output, T>,
              Converted extends true ? Input : Narrow<Input, T>,
              Skipped,
              Filled,
              Converted,
              Last
            >
          : First extends LooseRule<infer RestOutput, infer RestInput>
            ? Fold<Rest, WithRest<Output, RestOutput>, WithRest<Input, RestInput>, Skipped, Filled, Converted, Last>
            : Fold<Rest, Output, Input, Skipped, Filled, Converted, Last>
  : R extends readonly []
    ? Finished<Exclude<Output | Skipped, Filled>, Input | Skipped | Filled, Last>
    : R extends readonly (infer Item)[]
      ? Fold<[], Output | Given<Item>, Input | Defaulted<Item>, Skipped | Passed<Item>, Filled, Converted, Last>
      : never;

/** The schema after the rules that apply to the whole list, wherever they stand. */
type Finished<Output, Input, Last> = [Last] extends [never]
  ? Schema<Output, Input>
  : (ReadonlyRule extends Last
      ? Schema<Branded<Frozen<Output>, Last>, Frozen<Rescued<Input, Last>>>
      : Schema<Branded<Output, Last>, Rescued<Input, Last>>) &
      ([Extract<Last, MayBeAbsent>] extends [never] ? unknown : MayBeAbsent);

type BrandNames<Last> = Last extends BrandRule<infer Name> ? Name : never;
type Branded<Output, Last> = [BrandNames<Last>] extends [never]
  ? Output
  : Output extends null | undefined
    ? Output
    : Output & Brand<BrandNames<Last>>;
type Rescued<Input, Last> = [Extract<Last, FallbackRule<unknown>>] extends [never] ? Input : unknown;

// Of a list that is not written in place, the order is not known, so each rule in it may or may not have its effect.
type Given<Item> = Item extends Converts<never, infer To> ? To : never;
type Defaulted<Item> = Item extends Fills<unknown, infer Absent> ? Absent : never;
type Passed<Item> = Item extends AbsentRule<infer Absent> ? Absent : never;

/** The schema that a kind with this output and input becomes under a list of rules. */
export type Ruled<Output, Input, R> = Fold<R, Output, Input, never, never, false, LastOf<R>>;

// It converts, so a rule that narrows says nothing about the input.
/** The schema that a kind of `coerce` becomes under a list of rules. */
export type Coerced<Output, Input, R> = Fold<R, Output, Input, never, never, true, LastOf<R>>;

type LastOf<R> = R extends readonly (infer Item)[]
  ? Extract<Item, ReadonlyRule | MayBeAbsent | BrandRule<string> | FallbackRule<unknown>>
  : never;
