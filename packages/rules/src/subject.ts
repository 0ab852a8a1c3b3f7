import * as core from '@kit/core/internal';
import type { MessageOption, Moment, Step } from '@kit/core/internal';

type Limited<T> = (limit: T, message?: MessageOption) => Step;

/**
 * What the rules in a list mean for the type of value that they get. A kind brings its own, so that a bundle
 * with `min` holds the calendar only if it has a date.
 */
export interface Subject {
  readonly minLength?: Limited<number>;
  readonly maxLength?: Limited<number>;
  readonly min?: Limited<never>;
  readonly max?: Limited<never>;
  readonly moreThan?: Limited<never>;
  readonly lessThan?: Limited<never>;
  /** These six admit a node that needs that type. */
  readonly text?: (node: core.Node) => core.Node;
  readonly number?: (node: core.Node) => core.Node;
  readonly bigint?: (node: core.Node) => core.Node;
  readonly date?: (node: core.Node) => core.Node;
  readonly file?: (node: core.Node) => core.Node;
  readonly list?: (node: core.Node) => core.Node;
}

/** One meaning of a subject. Lacking it is a mistake in the schema. */
export function ability<K extends keyof Subject>(subject: Subject, name: K): NonNullable<Subject[K]> {
  const found = subject[name];
  core.demand(found, `The ${name} rule does not apply to this type`);
  return found;
}

const admit = (node: core.Node): core.Node => node;

export function textSubject(): Subject {
  return { text: admit, minLength: core.minLength, maxLength: core.maxLength };
}

export function numberSubject(): Subject {
  return {
    number: admit,
    bigint: admit,
    min: core.atLeast,
    max: core.atMost,
    moreThan: core.moreThan,
    lessThan: core.lessThan,
  };
}

export function dateSubject(): Subject {
  return { date: admit, min: core.minDate, max: core.maxDate, moreThan: core.after, lessThan: core.before };
}

export function listSubject(): Subject {
  return { list: admit, minLength: core.minItems, maxLength: core.maxItems };
}

export function fileSubject(): Subject {
  return { file: admit };
}

export function keyedSubject(): Subject {
  return { minLength: core.minKeys, maxLength: core.maxKeys };
}

export function sizedSubject(): Subject {
  return { minLength: core.minSize, maxLength: core.maxSize };
}

/** For a value whose type is not known beforehand, so that each rule tests the type that it needs. */
export function anySubject(): Subject {
  const needing =
    (type: core.TypeDefinition) =>
    (node: core.Node): core.Node =>
      new core.PipeNode(new core.TypeNode(type), node);
  const range =
    (numeric: typeof core.atLeast, date: typeof core.minDate): Limited<number | bigint | Moment> =>
    (limit, message) =>
      typeof limit === 'number' || typeof limit === 'bigint'
        ? needing(typeof limit === 'number' ? core.NUMBER : core.BIGINT)(numeric(limit, message))
        : needing(core.DATE)(date(limit, message));
  return {
    text: needing(core.STRING),
    number: needing(core.NUMBER),
    bigint: needing(core.BIGINT),
    date: needing(core.DATE),
    list: needing(core.ARRAY),
    file: needing(core.FILE),
    minLength: (min, message) => core.sized(min, undefined, message),
    maxLength: (max, message) => core.sized(undefined, max, message),
    min: range(core.atLeast, core.minDate),
    max: range(core.atMost, core.maxDate),
    moreThan: range(core.moreThan, core.after),
    lessThan: range(core.lessThan, core.before),
  };
}
