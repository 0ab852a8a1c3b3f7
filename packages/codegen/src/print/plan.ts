/** The ways to write a schema. */
export type Flavour = 'fluent' | 'sugar' | 'rules' | 'class';

export const FLAVOURS: readonly Flavour[] = ['fluent', 'sugar', 'rules', 'class'];

/** What a bound measures. */
export type Measure = 'string' | 'number' | 'date' | 'array' | 'collection' | 'object' | 'file';

/** A check or a conversion, under the name of its fluent method. All arguments in a plan are source text. */
export interface Step {
  /** Also `'and'` and `'pipe'`, which have a subject, and `'check'`, whose `of` is a function of `@kit/checks`. */
  readonly name: string;
  readonly args?: readonly string[];
  readonly measure?: Measure;
  readonly subject?: Plan;
  readonly of?: string;
}

export interface Default {
  readonly source: string;
  readonly as: 'output' | 'input' | 'outputOnNull';
  /** The type of the value, for a flavour that would infer another. */
  readonly type?: () => string;
}

/** What applies to a value once its steps are done, in this order. */
export interface Modifiers {
  readonly readonly?: boolean | undefined;
  readonly nullable?: boolean | undefined;
  readonly absence?: 'optional' | 'exactOptional' | undefined;
  readonly default?: Default | undefined;
  readonly fallback?: string | undefined;
  readonly meta?: Readonly<Record<string, unknown>> | undefined;
}

export interface Property {
  /** The key in the input. */
  readonly key: string;
  /** The key in the output, if it is another. */
  readonly name?: string;
  readonly value: Plan;
}

export interface ObjectKind {
  readonly kind: 'object';
  readonly fields: readonly Property[];
  readonly unknownKeys: 'strip' | 'strict' | 'loose';
  readonly rest?: Plan | undefined;
  /** An object with other fields and the same `unknownKeys`, which this one adds to. */
  readonly base?: Definition | undefined;
}

/** An expression that is written already. */
export interface Code {
  readonly text: string;
  /** Whose methods it has. A `'named class'` is the name of one, and `'class'` a field. */
  readonly flavour?: Flavour | 'variant' | 'named class' | undefined;
}

type Scalar = 'string' | 'number' | 'anyNumber' | 'integer' | 'bigint' | 'boolean' | 'date';

/** The kinds that each flavour has its own words for. */
export type Spelt =
  | { readonly kind: Scalar; readonly coerced?: boolean }
  | { readonly kind: 'file' | 'json' | 'null' | 'undefined' | 'unknown' | 'never' }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | { readonly kind: 'nativeEnum'; readonly of: string }
  | { readonly kind: 'instance'; readonly of: string }
  | { readonly kind: 'templateLiteral'; readonly parts: readonly (string | Plan)[] }
  | { readonly kind: 'array' | 'set' | 'iterable' | 'not'; readonly item: Plan }
  | { readonly kind: 'record' | 'map'; readonly key: Plan; readonly item: Plan }
  | { readonly kind: 'tuple'; readonly items: readonly Plan[]; readonly rest?: Plan | undefined }
  | { readonly kind: 'union' | 'anyOf' | 'oneOf'; readonly branches: readonly Plan[] }
  | { readonly kind: 'lazy'; readonly target: Code }
  | ({ readonly kind: 'code' } & Code)
  | ObjectKind;

/** The kinds that are written alike in every flavour. */
export type Shared =
  | { readonly kind: 'reference'; readonly to: Definition }
  | { readonly kind: 'tagged'; readonly tag: string; readonly branches: readonly Plan[] }
  | {
      /** A function of one of Kit's packages. */
      readonly kind: 'call';
      readonly from: string;
      readonly name: string;
      readonly args: readonly (string | Plan | Readonly<Record<string, Plan>>)[];
      /** The type of its output, if that is known: its text, or a plan that has it. */
      readonly type?: string | Plan;
      readonly typeArgument?: boolean;
      /** The keys that it declares to the other side of an `and`. */
      readonly keys?: readonly string[];
    };

/**
 * A description of a schema, made ready to print: it is a finite tree, with a reference where a schema has a name.
 * Each front end makes plans, and only the printer knows how a flavour spells them.
 */
export type Plan<Kind = Spelt | Shared> = Kind & Modifiers & { readonly steps?: readonly Step[] | undefined };

/** A schema with a name in the module. */
export interface Definition {
  /** The name that it would like. */
  readonly name: string;
  /** The names under which it is exported. */
  readonly exports: string[];
  plan: Plan;
  /** Its metadata may stand as a comment where the flavour has no place for it. */
  readonly commented?: boolean;
}

export const ANYTHING: Plan = { kind: 'unknown' };

export function modifiersOf(plan: Plan): Modifiers {
  const { readonly, nullable, absence, fallback, meta } = plan;
  return { readonly, nullable, absence, default: plan.default, fallback, meta };
}

const NO_MODIFIERS = modifiersOf(ANYTHING);

export function withoutModifiers<P extends Plan>(plan: P): P {
  return { ...plan, ...NO_MODIFIERS };
}

/** Whether it is its kind and no more. */
export function isBare(plan: Plan): boolean {
  const { meta = {}, ...others } = modifiersOf(plan);
  return !plan.steps?.length && !Object.keys(meta).length && !Object.values(others).some(Boolean);
}

export function withSteps(plan: Plan, steps: readonly Step[]): Plan {
  return { ...plan, steps: [...(plan.steps ?? []), ...steps] };
}

export function isPlan(value: string | Plan | Readonly<Record<string, Plan>>): value is Plan {
  return typeof value === 'object' && typeof value.kind === 'string';
}

/** The plans right below one. */
export function partsOf(plan: Plan): Plan[] {
  const steps = (plan.steps ?? []).flatMap(({ subject }) => subject ?? []);
  return [...ownParts(plan).filter((part) => typeof part === 'object'), ...steps];
}

function ownParts(plan: Plan): readonly (Plan | string | undefined)[] {
  switch (plan.kind) {
    case 'array':
    case 'set':
    case 'iterable':
    case 'not':
      return [plan.item];
    case 'record':
    case 'map':
      return [plan.key, plan.item];
    case 'tuple':
      return [...plan.items, plan.rest];
    case 'templateLiteral':
      return plan.parts;
    case 'union':
    case 'anyOf':
    case 'oneOf':
    case 'tagged':
      return plan.branches;
    case 'object':
      return [plan.base && { kind: 'reference', to: plan.base }, ...plan.fields.map(({ value }) => value), plan.rest];
    case 'call':
      return plan.args.flatMap((arg) => (typeof arg === 'string' || isPlan(arg) ? arg : Object.values(arg)));
    default:
      return [];
  }
}

/** The places in the order of modifiers that a plan uses, where steps come first. */
function ranksOf({ steps, readonly, nullable, absence, default: filling, fallback }: Plan): number[] {
  const used = [
    steps?.length,
    readonly === true || nullable === true || absence === 'optional',
    filling ?? absence === 'exactOptional',
    fallback,
  ];
  return used.flatMap((isUsed, rank) => (isUsed ? rank : []));
}

/**
 * A union of one branch stands for brackets: its steps and modifiers apply after those of the branch. This drops the
 * brackets where they change nothing.
 */
export function opened(plan: Plan): Plan {
  if (plan.kind !== 'union' || plan.branches.length > 1) return plan;
  const inner = opened(plan.branches[0]!);
  const [last, next] = [ranksOf(inner).at(-1) ?? 0, ranksOf(plan)[0] ?? Infinity];
  if (last > next || (last === next && last > 1)) return { ...plan, branches: [inner] };
  const filling = plan.default ?? inner.default;
  return {
    ...withSteps(inner, plan.steps ?? []),
    readonly: plan.readonly === true || inner.readonly,
    nullable: filling?.as !== 'outputOnNull' && (plan.nullable === true || inner.nullable === true),
    absence: filling ? undefined : inner.absence === 'optional' ? inner.absence : (plan.absence ?? inner.absence),
    default: filling,
    fallback: plan.fallback ?? inner.fallback,
    meta: { ...inner.meta, ...plan.meta },
  };
}
