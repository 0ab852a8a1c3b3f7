import * as core from '@kit/core/internal';
import type { DateUnit, MessageOption, Moment, UniqueOptions } from '@kit/core/internal';
import { demandKnown, type ValueOptions } from './field-options.js';
import { formatCheck } from './formats.js';
import type { DateBound } from './shorthand-options.js';

/** The options that a shorthand has of its own. */
export interface Vocabulary {
  /** Makes the node that stands in for the type with `coerce: true`. */
  readonly coerce?: () => core.Node;
  /** The conversion that each flag stands for. */
  readonly conversions?: Readonly<Record<string, () => core.Node>>;
  /** The check that each option stands for. */
  readonly checks?: Readonly<Record<string, (value: never, message?: MessageOption) => core.Step | undefined>>;
}

function dateCheck(check: typeof core.minDate): (bound: DateBound, message?: MessageOption) => core.Step {
  return (bound, message) => check(...([bound, {}].flat().slice(0, 2) as [Moment, object]), message);
}

function flag(
  check: (message?: MessageOption) => core.Step,
): (on: boolean, message?: MessageOption) => core.Step | undefined {
  return (on, message) => (on ? check(message) : undefined);
}

export const TEXT: Vocabulary = {
  coerce: core.coerceString,
  conversions: { trim: core.trim, toLowerCase: core.toLowerCase, toUpperCase: core.toUpperCase },
  checks: {
    min: core.minLength,
    max: core.maxLength,
    pattern: core.pattern,
    format: formatCheck,
    startsWith: core.startsWith,
    endsWith: core.endsWith,
    includes: core.includes,
  },
};
export const NUMERIC: Vocabulary = {
  checks: { min: core.atLeast, max: core.atMost, gt: core.moreThan, lt: core.lessThan, multipleOf: core.multipleOf },
};
export const NUMBERS: Vocabulary = {
  checks: { ...NUMERIC.checks, safe: flag(core.safe), fractional: flag(core.fractional) },
};
export const MOMENTS: Vocabulary = {
  coerce: core.coerceDate,
  checks: {
    min: /* @__PURE__ */ dateCheck(core.minDate),
    max: /* @__PURE__ */ dateCheck(core.maxDate),
    after: /* @__PURE__ */ dateCheck(core.after),
    before: /* @__PURE__ */ dateCheck(core.before),
    within: (span: readonly [number, DateUnit], message) => core.within(span[0], span[1], message),
  },
};
export const BYTES: Vocabulary = { checks: { min: core.minBytes, max: core.maxBytes, mime: core.mime } };
export const ITEMS: Vocabulary = {
  checks: {
    min: core.minItems,
    max: core.maxItems,
    unique: (wanted: boolean | UniqueOptions<never>, message) =>
      wanted ? core.unique(typeof wanted === 'object' ? wanted : undefined, message) : undefined,
    contains: core.contains,
    excludes: core.excludes,
  },
};
export const ENTRIES: Vocabulary = { checks: { min: core.minSize, max: core.maxSize } };
export const KEYS: Vocabulary = { checks: { min: core.minKeys, max: core.maxKeys } };

/** A node with the conversions, checks and messages of its options, and the options that are left. */
export function expand(kind: core.Node, vocabulary: Vocabulary, options: object = {}): [core.Node, ValueOptions] {
  const { coerce, conversions = {} } = vocabulary;
  const own = [...(coerce ? ['coerce'] : []), ...Object.keys({ ...conversions, ...vocabulary.checks })];
  demandKnown(options, own);
  const given = options as core.Bag;
  const { message, messages = {}, checks: listed = [], ...others } = options as ValueOptions;
  const steps = Array.isArray(listed) ? (listed as unknown[]).map(core.stepOf) : [undefined];
  core.demand(!steps.includes(undefined), 'checks is a list of checks, such as [iban()]');
  const checks: NonNullable<Vocabulary['checks']> = {
    ...vocabulary.checks,
    refine: (test: core.Callback, option) => new core.RefineNode(test, option),
  };
  core.demand(core.isObject(messages), "messages is an object, such as { min: 'Too short' }");
  for (const name of Object.keys(messages)) {
    const known = Object.keys(checks);
    core.demand(known.includes(name), `messages has no key ${core.printValue(name)}: it takes ${known.join(', ')}`);
  }
  const worded = (node: core.Node): core.Node => (message === undefined ? node : core.withMessage(node, message));
  let node = coerce && given.coerce ? coerce() : kind;
  for (const [name, convert] of Object.entries(conversions)) if (given[name]) node = new core.PipeNode(node, convert());
  node = worded(node);
  for (const [name, check] of Object.entries(checks)) {
    if (name === 'refine') for (const step of steps) node = core.withStep(node, worded(step!));
    const special = (messages as core.Bag)[name] as MessageOption | undefined;
    const step = given[name] === undefined ? undefined : check(given[name] as never, special);
    if (step) node = core.withStep(node, special === undefined ? worded(step) : step);
  }
  return [
    node,
    Object.fromEntries(Object.entries(others).filter(([name]) => !own.includes(name) && name !== 'refine')),
  ];
}
