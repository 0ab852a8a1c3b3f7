import type { Check, Shape, TupleShape } from '../model/shape.js';
import { Refusal } from '../problem.js';
import { CHECK_TAGS, choice, findTag, type Tag } from './tags.js';

type CheckTag = (typeof CHECK_TAGS)[number];

/** JSON Schema's names. */
const STANDARD_FORMATS: Record<string, Check> = {
  date: { method: 'isoDate' },
  time: { method: 'isoTime', argument: { offset: 'required' } },
  'date-time': { method: 'isoDateTime' },
  duration: { method: 'isoDuration' },
  'idn-email': { method: 'email', argument: { international: true } },
};

const CHAIN_FORMATS =
  'email url uri hostname uuid ulid cuid cuid2 nanoid jwt base64 hex hexColor ip ipv4 ipv6 cidr mac creditCard e164';

function format(tag: Tag): Check {
  const method = choice(tag, [...CHAIN_FORMATS.split(' '), ...Object.keys(STANDARD_FORMATS)]);
  return STANDARD_FORMATS[method] ?? { method };
}

function pattern({ text, place }: Tag): Check {
  if (!text) throw new Refusal('@pattern needs a regular expression', place);
  // No text could match an anchor inside slashes, so they are a literal's.
  const literal = /^\/\^|\$\/[a-z]*$/.test(text) ? /^\/(.*)\/([a-z]*)$/.exec(text) : null;
  let reason = '';
  for (const flags of literal ? [literal[2]] : ['u', '']) {
    try {
      return { method: 'regex', argument: new RegExp(literal?.[1] ?? text, flags) };
    } catch (error) {
      reason = (error as Error).message;
    }
  }
  throw new Refusal(`@pattern: ${reason}`, place);
}

function count(method: string): (tag: Tag) => Check {
  return ({ name, text, place }) => {
    if (!/^\d{1,15}$/.test(text)) throw new Refusal(`@${name} takes a whole number, 0 or more`, place);
    return { method, argument: Number(text) };
  };
}

function limit(method: string): (tag: Tag, shape: Shape) => Check {
  return ({ name, text, place }, { kind }) => {
    const whole = kind === 'bigint';
    const valid = whole ? /^-?\d+n?$/.test(text) : text !== '' && Number.isFinite(Number(text));
    if (!valid) throw new Refusal(`@${name} takes a ${whole ? 'whole ' : ''}number`, place);
    const argument = whole ? BigInt(text.replace('n', '')) : Number(text);
    if (name === 'multipleOf' && argument <= 0) throw new Refusal('@multipleOf takes a number above 0', place);
    return { method, argument };
  };
}

const TEXT = ['string'];
const NUMERIC = ['number', 'bigint'];
const SIZED = ['array', 'set', 'map'];
const KEYED = ['object', 'record'];

const RULES: Record<CheckTag, readonly [kinds: readonly string[], read: (tag: Tag, shape: Shape) => Check]> = {
  minLength: [TEXT, count('min')],
  maxLength: [TEXT, count('max')],
  pattern: [TEXT, pattern],
  format: [TEXT, format],
  minimum: [NUMERIC, limit('min')],
  maximum: [NUMERIC, limit('max')],
  exclusiveMinimum: [NUMERIC, limit('gt')],
  exclusiveMaximum: [NUMERIC, limit('lt')],
  multipleOf: [NUMERIC, limit('multipleOf')],
  integer: [['number'], () => ({ method: 'int' })],
  minItems: [SIZED, count('min')],
  maxItems: [SIZED, count('max')],
  uniqueItems: [['array'], () => ({ method: 'unique' })],
  minProperties: [KEYED, count('minKeys')],
  maxProperties: [KEYED, count('maxKeys')],
};

export function isCheckTag(tag: Tag): tag is Tag & { name: CheckTag } {
  return Object.hasOwn(RULES, tag.name);
}

function contradict(low: Check, high: Check): boolean {
  if (!/^(?:min|gt)/.test(low.method) || !/^(?:max|lt)/.test(high.method)) return false;
  const [from, to] = [low.argument, high.argument] as [number, number];
  return low.method === 'gt' || high.method === 'lt' ? from >= to : from > to;
}

/** Whether a tuple's own length already meets a limit. */
function implies({ required, items, rest }: TupleShape, { method, argument }: Check): boolean {
  const most = rest ? Infinity : items.length;
  return method === 'min' ? required >= Number(argument) : most <= (method === 'max' ? Number(argument) : 1);
}

/** The limits that a tuple's type sets. */
function lengthChecks({ required, items, rest }: TupleShape): Check[] {
  return [{ method: 'min', argument: required }, ...(rest ? [] : [{ method: 'max', argument: items.length }])];
}

/** The shape with the check on each member that it fits, or the very same shape if it fits none. */
function withCheck(shape: Shape, tag: Tag & { name: CheckTag }, alone = true): Shape {
  if (shape.kind === 'union') {
    const members = shape.members.map((member) => withCheck(member, tag, false));
    return members.some((member, index) => member !== shape.members[index]) ? { ...shape, members } : shape;
  }
  if (shape.kind === 'narrowed') {
    const inner = withCheck(shape.inner, tag);
    return inner === shape.inner ? shape : { ...shape, inner };
  }
  if (shape.kind === 'date' && tag.name === 'format') return { ...shape, text: choice(tag, ['date', 'date-time']) };
  const [kinds, read] = RULES[tag.name];
  if (!kinds.includes(shape.kind === 'tuple' ? 'array' : shape.kind)) return shape;
  const check = read(tag, shape);
  const checks = shape.checks ?? [];
  if (shape.kind === 'tuple' && implies(shape, check)) return { ...shape };
  // Among several tuples, a limit may rule some out.
  const limits = shape.kind === 'tuple' && alone ? [...checks, ...lengthChecks(shape)] : checks;
  if (limits.some((other) => contradict(other, check) || contradict(check, other)))
    throw new Refusal(`No value can meet @${tag.name} ${tag.text} and the opposite limit`, tag.place);
  return { ...shape, checks: [...checks, check] };
}

/** Adds the tags' checks. `misfit` is told of each tag that is on the wrong type. */
export function withChecks(start: Shape, tags: readonly Tag[], misfit: (tag: Tag, needs: string) => void): Shape {
  return tags.filter(isCheckTag).reduce((shape, tag) => {
    const checked = withCheck(shape, tag);
    if (checked === shape) misfit(tag, findTag(tags, 'use') ? 'a derived schema' : RULES[tag.name][0].join(' or '));
    return checked;
  }, start);
}
