import { opened, type Definition, type Plan } from './plan.js';
import { CONVERSIONS, renames } from './speller.js';
import { braces, brackets, key } from './syntax.js';

/** The type of what a schema gives, or of what it takes. */
export type Side = 'output' | 'input';

/** The names that a type needs. */
export interface TypeNames {
  of(definition: Definition, side: Side): string;
  /** The name of core's type for the values of a kind. */
  ofKind(kind: 'json' | 'file'): string;
}

const SCALARS: Readonly<Record<string, string>> = {
  integer: 'number',
  anyNumber: 'number',
  date: 'Date',
  not: 'unknown',
};

/** A type, with how loosely its outermost operator binds. */
interface Type {
  readonly text: string;
  readonly members?: readonly Type[];
  readonly loose?: boolean;
}

function operand({ text, loose }: Type): string {
  return loose ? `(${text})` : text;
}

function union(given: readonly Type[]): Type {
  const flat = given.flatMap((type) => type.members ?? type).filter(({ text }) => text !== 'never');
  const members = [...new Map(flat.map((type) => [type.text, type])).values()];
  if (members.some(({ text }) => text === 'unknown')) return { text: 'unknown' };
  return members.length > 1
    ? { text: members.map(({ text }) => text).join(' | '), members, loose: true }
    : (members[0] ?? { text: 'never' });
}

function intersection(a: Type, b: Type): Type {
  if (a.text === 'unknown' || a.text === b.text) return b;
  const side = (type: Type): string => (type.members ? operand(type) : type.text);
  return b.text === 'unknown' ? a : { text: `${side(a)} & ${side(b)}`, loose: true };
}

/** Whether the two sides of a plan itself differ, whatever its parts do. */
export function changesType(plan: Plan): boolean {
  const { kind, steps = [] } = plan;
  return (
    Boolean(plan.default ?? plan.fallback ?? ('coerced' in plan && plan.coerced)) ||
    kind === 'iterable' ||
    (kind === 'call' && plan.name === 'coerce') ||
    (kind === 'object' && plan.fields.some((field) => (field.name ?? field.key) !== field.key)) ||
    steps.some(({ name }) => name === 'pipe' || (CONVERSIONS[name] ?? 'string') !== 'string')
  );
}

/** Writes the type that a plan's schema has, for a constant that cannot be left to inference. */
export class TypeWriter {
  constructor(
    private readonly names: TypeNames,
    private readonly side: Side,
  ) {}

  text(plan: Plan): string {
    return this.type(plan).text;
  }

  private type(given: Plan): Type {
    const plan = opened(given);
    const isInput = this.side === 'input';
    if (isInput && plan.fallback) return { text: 'unknown' };
    let type = this.kind(plan);
    for (const { name, subject } of plan.steps ?? []) {
      const gives = CONVERSIONS[name];
      if (isInput && (gives ?? name === 'pipe')) break;
      if (gives) type = { text: SCALARS[gives] ?? gives };
      else if (subject) type = name === 'pipe' ? this.type(subject) : intersection(type, this.type(subject));
    }
    if (plan.readonly) type = { text: `Readonly<${type.text}>` };
    const takesNull = plan.nullable === true || (isInput && plan.default?.as === 'outputOnNull');
    const absent = plan.absence === 'optional' || (isInput && plan.default);
    return union([type, ...(takesNull ? [{ text: 'null' }] : []), ...(absent ? [{ text: 'undefined' }] : [])]);
  }

  /** Whether its key or position may be left out. */
  private mayLack(plan: Plan, seen = new Set<Plan>()): boolean {
    if (plan.default ?? plan.fallback) return this.side === 'input';
    if (plan.absence) return true;
    if (seen.has(plan)) return false;
    const lacks = (part: Plan): boolean => this.mayLack(part, new Set([...seen, plan]));
    if (plan.kind === 'reference' && !plan.steps?.length) return lacks(plan.to.plan);
    if ('branches' in plan && !plan.steps?.length) return plan.branches.some(lacks);
    if (plan.kind === 'call' && typeof plan.type === 'object') return lacks(plan.type);
    return /^(?:unknown|undefined|not|call)$/.test(plan.kind) && /^(?:unknown|undefined)$/.test(this.text(plan));
  }

  private kind(plan: Plan): Type {
    const isInput = this.side === 'input';
    switch (plan.kind) {
      case 'json':
      case 'file':
        return { text: this.names.ofKind(plan.kind) };
      case 'enum':
        return union(plan.values.map((text) => ({ text: /^(?:NaN|-?Infinity)$/.test(text) ? 'number' : text })));
      case 'nativeEnum':
      case 'instance':
        return { text: plan.of };
      case 'templateLiteral':
        return { text: 'string' };
      case 'array':
        return { text: `${operand(this.type(plan.item))}[]` };
      case 'iterable':
        return { text: isInput ? `Iterable<${this.text(plan.item)}>` : `${operand(this.type(plan.item))}[]` };
      case 'set':
        return { text: `Set<${this.text(plan.item)}>` };
      case 'map':
        return { text: `Map<${this.text(plan.key)}, ${this.text(plan.item)}>` };
      case 'record': {
        const keys = this.text(plan.key);
        const entry = keys === 'string' ? '[key: string]' : `[Key in ${keys}]?`;
        return { text: braces([`${entry}: ${this.text(plan.item)}`], ';') };
      }
      case 'tuple': {
        const required = plan.items.findLastIndex((item) => !this.mayLack(item));
        const items = plan.items.map((item, at) => (at > required ? `${operand(this.type(item))}?` : this.text(item)));
        return { text: brackets(plan.rest ? [...items, `...${operand(this.type(plan.rest))}[]`] : items) };
      }
      case 'union':
      case 'anyOf':
      case 'oneOf':
      case 'tagged':
        return union(plan.branches.map((branch) => this.type(branch)));
      case 'object': {
        const types = plan.fields.map(({ value }) => this.type(value));
        const entries = plan.fields.map(
          (field, at) =>
            `${key(isInput ? field.key : (field.name ?? field.key))}${this.mayLack(field.value) ? '?' : ''}: ${types[at]!.text}`,
        );
        if (plan.fields.some(({ value }) => this.mayLack(value))) types.push({ text: 'undefined' });
        // Only a class renames keys, and its type has no others.
        if (plan.unknownKeys === 'loose' && !renames(plan))
          entries.push(`[key: string]: ${plan.rest ? union([this.type(plan.rest), ...types]).text : 'unknown'}`);
        const own = { text: entries.length ? braces(entries, ';') : 'object' };
        return plan.base ? intersection({ text: this.names.of(plan.base, this.side) }, own) : own;
      }
      case 'reference':
        return { text: this.names.of(plan.to, this.side) };
      case 'call':
        if (isInput && !plan.typeArgument) return { text: 'unknown' };
        return typeof plan.type === 'object' ? this.type(plan.type) : { text: plan.type ?? 'unknown' };
      case 'code':
      case 'lazy':
        return { text: 'unknown' };
      default:
        return { text: isInput && 'coerced' in plan && plan.coerced ? 'unknown' : (SCALARS[plan.kind] ?? plan.kind) };
    }
  }
}
