import type { CheckDescription, Description } from '@kit/core';
import { ANYTHING, type Measure, type Plan, type Step } from '../print/plan.js';
import { FORMATS } from '../print/speller.js';
import { literal, Unprintable } from '../print/syntax.js';

/** The formats of `@kit/checks`. */
const RARE_FORMATS = 'domain slug base64url hash semver emoji iban bic countryCode currencyCode timeZone'.split(' ');

const DEFAULT_OFFSETS: Readonly<Record<string, string>> = { isoTime: 'optional', isoDateTime: 'required' };

/** The kinds that have a check among their own, and a schema of the first for any other kind to be joined to. */
const HOMES: Readonly<Record<Measure, readonly [kinds: readonly string[], plan: Plan]>> = {
  string: [['string', 'templateLiteral'], { kind: 'string' }],
  number: [['number', 'integer', 'anyNumber', 'bigint'], { kind: 'anyNumber' }],
  date: [['date'], { kind: 'date' }],
  file: [['file'], { kind: 'file' }],
  array: [['array', 'iterable'], { kind: 'array', item: ANYTHING }],
  object: [['object', 'record'], { kind: 'record', key: { kind: 'string' }, item: ANYTHING }],
  collection: [['set', 'map'], { kind: 'union', branches: [] }],
};

/** A function that only sugar has. */
export function predicate(name: string, args: readonly (string | Plan)[] = [], type?: string): Plan {
  return { kind: 'call', from: 'sugar', name, args, ...(type !== undefined && { type }) };
}

function options(params: object): string[] {
  const given = Object.entries(params).filter(([, value]) => value !== undefined);
  return given.length ? [literal(Object.fromEntries(given))] : [];
}

function bound(side: 'min' | 'max', params: CheckDescription['params']): Step {
  const { type, exclusive, unit, distance, [side]: limit } = params;
  const name = exclusive ? { min: 'gt', max: 'lt' }[side] : side;
  if (type !== 'date')
    return { name, args: [literal(limit)], measure: type === 'bigint' ? 'number' : (type as Measure) };
  return {
    name,
    args: [literal(limit === 'now' ? limit : new Date(limit as string)), ...options({ unit, distance })],
    measure: type,
  };
}

function format({ format: given, ...others }: CheckDescription['params']): Step {
  const name = String(given);
  if (name === 'intString' || name === 'numString')
    return { name: 'and', subject: predicate(name === 'intString' ? 'isIntString' : 'isNumString') };
  if (RARE_FORMATS.includes(name))
    return { name: 'check', of: name, args: Object.values(others).map((each) => literal(each)) };
  if (!FORMATS.has(name)) throw new Unprintable(`the format ${name}`);
  return {
    name,
    args: options({ ...others, offset: others.offset === DEFAULT_OFFSETS[name] ? undefined : others.offset }),
  };
}

/** The step for a check on a kind, with what it measures if only some kinds have it. */
function stepOf(check: CheckDescription, kind: string, plan: (part: Description) => Plan): [Step, Measure?] {
  const { name, params, subject } = check;
  const args = (...keys: string[]): string[] => keys.map((key) => literal(params[key]));
  const and = (other: Plan): [Step] => [{ name: 'and', subject: other }];
  switch (name) {
    case 'min':
    case 'max': {
      const step = bound(name, params);
      return [step, step.measure!];
    }
    case 'format': {
      const step = format(params);
      return step.subject ? [step] : [step, 'string'];
    }
    case 'pattern': {
      const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(String(params.pattern))!;
      return [{ name: 'regex', args: [literal(new RegExp(source!, flags))] }, 'string'];
    }
    case 'includes':
    case 'startsWith':
    case 'endsWith':
      return [{ name, args: args('text') }, 'string'];
    case 'multipleOf':
      return [{ name, args: args('step') }, 'number'];
    case 'safe':
    case 'fractional':
      return [{ name }, 'number'];
    case 'within':
      return [{ name, args: args('distance', 'unit') }, 'date'];
    case 'mime':
      return [{ name, args: args('types') }, 'file'];
    case 'unique':
      return [{ name, args: options(params) }, 'array'];
    case 'contains':
    case 'excludes':
      return kind === 'set' ? and(predicate(name, args('item'))) : [{ name, args: args('item') }, 'array'];
    case 'notOneOf': {
      const values = (params.excluded as unknown[]).map((value) => literal(value));
      return kind === 'string'
        ? [{ name, args: args('excluded') }]
        : and({ kind: 'not', item: { kind: 'enum', values } });
    }
    case 'equals':
      return and(predicate('isDeepEq', [literal((params.choices as unknown[])[0])]));
    case 'hasKey':
      return and(predicate(name, args('key')));
    case 'length':
      return and(predicate(name, [plan(subject!)]));
    case 'not':
      return and({ kind: name, item: plan(subject!) });
    case 'also':
    case 'guard':
      return and(plan(subject!));
    case 'keys':
      return and({ kind: 'record', key: plan(subject!), item: ANYTHING });
    case 'byteLength':
    case 'graphemes':
      return [{ name: 'check', of: name, args: options({ min: params.min, max: params.max }) }];
    case 'characterClasses':
      return [{ name: 'check', of: name, args: options({ [String(params.type)]: params.min }) }];
    case 'atLeastOneOf':
    case 'atMostOneOf':
    case 'exactlyOneOf':
    case 'requires':
    case 'sameAs':
      return [{ name: 'check', of: name, args: args(...Object.keys(params)) }];
    default:
      throw new Unprintable('a callback');
  }
}

/** The steps for the checks on a kind. One that the kind lacks, such as `min` on a tuple, is joined to it. */
export function stepsOf(checks: readonly CheckDescription[], start: string, plan: (part: Description) => Plan): Step[] {
  let kind = start;
  return checks.map((check) => {
    const [step, measure] = stepOf(check, start, plan);
    if (step.subject) kind = 'unknown';
    if (!measure || HOMES[measure][0].includes(kind)) return step;
    kind = 'unknown';
    if (measure === 'collection')
      return { name: 'and', subject: predicate('hasLength', [...(step.name === 'max' ? ['0'] : []), ...step.args!]) };
    const home: Plan = step.args?.[0]?.endsWith('n') && measure === 'number' ? { kind: 'bigint' } : HOMES[measure][1];
    return { name: 'and', subject: { ...home, steps: [step] } };
  });
}
