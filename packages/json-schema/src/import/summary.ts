import { valueType, type ValueType } from '@kit/core/internal';
import { conjunctsOf, type Rules } from '../read/rules.js';

/** What a schema evidently asks of any input. It may take in more than the schema does, never less. */
export interface Summary {
  readonly types: readonly ValueType[];
  /** The only values that can pass, if all are primitive. */
  readonly values?: readonly unknown[] | undefined;
  readonly properties: readonly (readonly [string, Rules])[];
  readonly required: readonly string[];
}

const ANYTHING: Summary = {
  types: ['object', 'array', 'string', 'number', 'boolean', 'null', 'undefined', 'bigint', 'symbol', 'function'],
  properties: [],
  required: [],
};

const summaries = /* @__PURE__ */ new WeakMap<Rules, Summary>();

function both(a: Summary, b: Summary): Summary {
  return {
    types: a.types.filter((type) => b.types.includes(type)),
    values: a.values ?? b.values,
    properties: [...new Set([...a.properties, ...b.properties])],
    required: [...new Set([...a.required, ...b.required])],
  };
}

function either(branches: readonly Rules[]): Summary {
  const each = branches.map(summaryOf);
  return {
    ...ANYTHING,
    types: ANYTHING.types.filter((type) => each.some(({ types }) => types.includes(type))),
    values: each.every(({ values }) => values) ? [...new Set(each.flatMap(({ values }) => values!))] : undefined,
  };
}

function ownSummary(rules: Rules): Summary {
  const listed = rules.const ?? rules.enum;
  const named = rules.never ? [] : rules.type?.map((type) => (type === 'integer' ? 'number' : type));
  return {
    types: ANYTHING.types.filter(
      (type) =>
        named?.includes(type as never) !== false && listed?.some((value) => valueType(value) === type) !== false,
    ),
    values: listed?.every((value) => Object(value) !== value) ? listed : undefined,
    properties: [...(rules.properties ?? [])],
    required: rules.required ?? [],
  };
}

export function summaryOf(rules: Rules): Summary {
  let summary = summaries.get(rules);
  if (!summary) {
    // A schema that includes itself learns nothing from that.
    summaries.set(rules, ANYTHING);
    const unions = [rules.anyOf, rules.oneOf].flatMap((branches) => (branches ? [either(branches)] : []));
    summary = [...conjunctsOf(rules).map(summaryOf), ...unions].reduce(both, ownSummary(rules));
    summaries.set(rules, summary);
  }
  return summary;
}

/** Whether an summary puts no limit on the type. */
export function isOpen({ types }: Summary): boolean {
  return types.length === ANYTHING.types.length;
}
