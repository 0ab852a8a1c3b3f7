import type { Plan, Spelt, Step } from './plan.js';
import { defaultArguments, FORMATS, isSize, listed, metaCalls, renames, type Pen, type Speller } from './speller.js';
import { arrow, braces, brackets, call, chained, key, tall } from './syntax.js';

/** The names of kinds and steps, where `is` before the fluent one does not give them. */
const NAMES: Readonly<Record<string, string>> = {
  integer: 'isInt',
  int: 'isInt',
  bigint: 'isBigInt',
  boolean: 'isBool',
  nativeEnum: 'isEnum',
  array: 'each',
  set: 'setOf',
  map: 'mapOf',
  iterable: 'itemsOf',
  union: 'any',
  anyOf: 'some',
  oneOf: 'one',
  min: 'isGte',
  max: 'isLte',
  regex: 'matches',
  includes: 'contains',
  safe: 'isSafeInt',
  lowercase: 'isLowerCase',
  uppercase: 'isUpperCase',
  toBoolean: 'toBool',
};

const AS_IN_FLUENT = /^(?:not|record|contains|startsWith|endsWith|trim|to[A-Z].*|fromJson|..codeBase64)$/;
const LACKING = new Set(['fractional', 'excludes', 'notOneOf']);

function nameOf(name: string): string {
  return NAMES[name] ?? (AS_IN_FLUENT.test(name) ? name : `is${name[0]!.toUpperCase()}${name.slice(1)}`);
}

function kind(plan: Plan<Spelt>, pen: Pen): string {
  const make = (name: string, ...args: string[]): string => call(pen.name(name), args);
  const own = nameOf(plan.kind);
  switch (plan.kind) {
    case 'undefined':
      return make('isEq', 'undefined');
    case 'enum':
      return plan.values.length > 1 ? make('isOneOf', brackets(plan.values)) : make('isEq', plan.values[0]!);
    case 'nativeEnum':
    case 'instance':
      return make(own, plan.of);
    case 'file': {
      const limits = (plan.steps ?? []).filter(isFileLimit).map(({ name, args }) => `${name}: ${args![0]!}`);
      return limits.length ? make(own, braces(limits)) : make(own);
    }
    case 'templateLiteral':
      return make(own, brackets(listed(plan.parts, pen)));
    case 'array':
    case 'set':
    case 'iterable':
    case 'not':
      return make(own, pen.part(plan.item));
    case 'record':
    case 'map':
      return make(own, pen.part(plan.key), pen.part(plan.item));
    case 'tuple': {
      const items = brackets(listed(plan.items, pen));
      return plan.rest ? make('looseTuple', items, pen.part(plan.rest)) : make('tuple', items);
    }
    case 'union':
    case 'anyOf':
    case 'oneOf':
      return make(own, brackets(listed(plan.branches, pen)));
    case 'object': {
      const fields = tall(plan.fields.map((field) => `${key(field.key)}: ${pen.part(field.value, field.key)}`));
      if (plan.base) return make('extend', pen.part({ kind: 'reference', to: plan.base }), fields);
      const name = plan.unknownKeys === 'strip' ? 'shape' : `${plan.unknownKeys}Shape`;
      return make(name, fields, ...(plan.rest ? [pen.part(plan.rest)] : []));
    }
    case 'lazy':
      return make('lazy', arrow('', plan.target.text));
    case 'code':
      return plan.flavour === 'sugar' ? plan.text : make('from', plan.text);
    default:
      return make(own);
  }
}

function isFileLimit({ name, measure }: Step): boolean {
  return measure === 'file' || name === 'mime';
}

/** The predicates for some steps. One `hasLength` says a minimum and the maximum after it. */
function predicates(steps: readonly Step[], pen: Pen): string[] {
  const pairs = (low: Step | undefined, high: Step | undefined): boolean =>
    low?.name === 'min' && high?.name === 'max' && isSize(low) && low.args![0] !== '0';
  return steps.flatMap((step, at) => {
    const { name, args = [], subject, of } = step;
    if (subject) return pen.part(subject);
    if (of) return call(pen.name(of, 'checks'), args);
    if (!isSize(step)) return call(pen.name(nameOf(name)), args);
    if (pairs(steps[at - 1], step)) return [];
    const next = steps[at + 1];
    return call(
      pen.name('hasLength'),
      name === 'max' ? ['0', ...args] : pairs(step, next) ? [...args, ...next!.args!] : args,
    );
  });
}

function chainOf(plan: Plan<Spelt>, pen: Pen): [head: string, ...calls: string[]] {
  const steps = (plan.steps ?? []).filter((step) => !isFileLimit(step));
  const piped = steps.findLastIndex(({ name }) => name === 'pipe');
  const later = predicates(steps.slice(piped + 1), pen);
  const first = steps[0]?.name ?? '';
  let head: string;
  if (piped >= 0) {
    const [start, ...calls] = chainOf(
      { ...plan, steps: plan.steps!.slice(0, plan.steps!.indexOf(steps[piped]!)) },
      pen,
    );
    head = call(pen.name('pipe'), [chained(start, calls), pen.part(steps[piped]!.subject!)]);
  }
  // These predicates imply their type.
  else head = plan.kind === 'string' && (FORMATS.has(first) || first === 'regex') ? later.shift()! : kind(plan, pen);
  return [head, ...later.map((predicate) => call('and', [predicate]))];
}

export const sugar: Speller = {
  spells(plan) {
    // Its bounds take only finite numbers, and its conversions do not read blank text as absent.
    if (('coerced' in plan && plan.coerced) || (plan.kind === 'anyNumber' && plan.steps?.length)) return false;
    const limits = (plan.steps ?? []).filter(isFileLimit).map(({ name }) => name);
    const fitsOptions = !limits.length || (plan.kind === 'file' && /^(?:min)?(?:max)?(?:mime)?$/.test(limits.join('')));
    return fitsOptions && !renames(plan) && !plan.steps?.some(({ name }) => LACKING.has(name));
  },
  write(plan, pen) {
    const { nullable, absence, fallback, default: filling } = plan;
    let [head, ...calls] = chainOf(plan, pen);
    const flags = [
      plan.readonly && 'readonly',
      (nullable === true || filling?.as === 'outputOnNull') && 'nullable',
      filling && filling.as !== 'input' ? 'optional' : absence,
    ];
    calls.push(...flags.flatMap((name) => (name ? `${name}()` : [])));
    if (filling) {
      // Left to itself, it types a list or an object as readonly.
      const isLiteral = filling.as !== 'input' && /^(?:\(\) => \(?)?[[{]/.test(filling.source);
      const type = isLiteral && filling.type ? `<${filling.type()}>` : '';
      const fill = call(pen.name('defaultTo') + type, defaultArguments(filling));
      if (filling.as === 'input') [head, calls] = [fill, [call('and', [chained(head, calls)])]];
      else calls.push(call('and', [fill]));
    }
    if (fallback) calls.push(call('fallback', [fallback]));
    return chained(head, [...calls, ...metaCalls(plan).map(([name, argument]) => call(name, [argument]))]);
  },
};
