import { recipeOf, type Helpers, type Maker, type Recipe } from './recipe.js';

const CODE = Symbol.for('kit.code');

/** A value that generated code is bound to. One without a recipe is data, a node, or a function of the user's. */
export interface Constant {
  readonly value: unknown;
  readonly recipe?: Recipe;
}

/** A piece of generated source. Only the `code` template makes one, so text from outside never becomes source. */
export interface Code {
  /** The source between the holes. */
  readonly [CODE]: readonly string[];
  /** A variable has none. */
  readonly holes?: readonly unknown[];
  readonly constant?: Constant;
}

/** What may stand in a template as it is. A function may not: it must say whose it is, with `helper` or `supplied`. */
export type Hole =
  | Code
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined
  | RegExp
  | Uint8Array
  | readonly unknown[]
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | { readonly run: unknown };

function isCode(piece: unknown): piece is Code {
  return Array.isArray((piece as Partial<Code> | undefined)?.[CODE]);
}

/** Builds source. A hole that is not itself `Code` enters as a quoted literal or as a bound constant. */
export function code(source: TemplateStringsArray, ...holes: Hole[]): Code {
  return { [CODE]: source, holes };
}

/** Joins pieces or values, with commas unless told otherwise. */
export function join(pieces: readonly Hole[], separator: Code = code`, `): Code {
  return { [CODE]: [], holes: pieces.flatMap((piece, index) => (index ? [separator, piece] : [piece])) };
}

/** A value or a function that the user gave. */
export function supplied(value: unknown): Code {
  return { [CODE]: [], holes: [value] };
}

function bound(value: unknown, recipe: Recipe): Code {
  return { [CODE]: [], holes: [], constant: { value, recipe } };
}

/** One of Kit's functions or classes, under its name: `helper({ deepCopy })`. */
export function helper(named: Helpers<unknown>): Code {
  return bound(Object.values(named)[0], { helper: Object.keys(named)[0] as keyof typeof named });
}

/** What a helper gives for these arguments. It is called once, as the code is written. */
export function madeBy<Args extends unknown[]>(named: Helpers<Maker<Args>>, ...args: Args): Code {
  return bound((Object.values(named)[0] as (...all: Args) => unknown)(...args), recipeOf(named, ...args));
}

/** A function that a node holds, which needs no `this`. */
export function member<Owner extends object>(owner: Owner, key: keyof Owner & string): Code {
  return bound(owner[key], { owner, key });
}

/** A variable with a name of our own making. */
export function variable(name: `v${number}` | `kit${number}` | 'input' | 'parent'): Code {
  return { [CODE]: [name] };
}

/** The variables that a piece reads. */
export function variablesIn(piece: unknown): Code[] {
  return isCode(piece) ? (piece.holes?.flatMap(variablesIn) ?? [piece]) : [];
}

/** What generated source calls a constant. */
export function constantName(index: number): string {
  return `c${index}`;
}

function nameOf(constant: Constant, constants: Constant[]): string {
  const index = constants.findIndex(({ value }) => Object.is(value, constant.value));
  return constantName(index < 0 ? constants.push(constant) - 1 : index);
}

/** The text of a piece. Values that have no literal are named by their place in `constants`. */
export function render(piece: unknown, constants: Constant[]): string {
  if (isCode(piece)) {
    const { [CODE]: source, holes = [], constant } = piece;
    if (constant) return nameOf(constant, constants);
    return holes.reduce<string>(
      (text, hole, index) => text + render(hole, constants) + (source[index + 1] ?? ''),
      source[0] ?? '',
    );
  }
  if (typeof piece === 'string') return JSON.stringify(piece);
  if (piece == null || typeof piece === 'boolean' || (typeof piece === 'number' && !Object.is(piece, -0)))
    return String(piece);
  return nameOf({ value: piece }, constants);
}
