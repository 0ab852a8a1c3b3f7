import { baseOf, type Node } from '../../engine/node.js';
import { demand } from '../../issues/errors.js';
import { ANY_TEXT, DIGITS, sourceOf, type Grammar } from './grammar.js';

/** One way in which a part of a template can be written. */
export interface Spelling {
  readonly grammar: Grammar;
  /** The value that a text of the grammar stands for. */
  readonly read: (text: string) => unknown;
  /** What that value must pass besides. */
  readonly checks: readonly Node[];
}

function maybe(...sequence: Grammar[]): Grammar {
  return { choice: [{ sequence }, ''] };
}

function typeSpelling(name: string): Pick<Spelling, 'grammar' | 'read'> | undefined {
  const whole = [maybe('-'), DIGITS] as const;
  if (name === 'string') return { grammar: ANY_TEXT, read: String };
  if (name === 'integer') return { grammar: { sequence: whole }, read: Number };
  // The time to read a bigint grows faster than its length, hence the bound.
  if (name === 'bigint')
    return { grammar: { sequence: whole }, read: (text) => (text.length > 4000 ? undefined : BigInt(text)) };
  if (name !== 'number' && name !== 'any number') return undefined;
  const exponent = maybe({ choice: ['e', 'E'] }, { choice: ['+', '-', ''] }, DIGITS);
  return { grammar: { sequence: [...whole, maybe('.', DIGITS), exponent] }, read: Number };
}

/** A fixed value. `undefined` is written as nothing, so that an optional part may be left out. */
export function valueSpelling(value: unknown): Spelling {
  demand(Object(value) !== value && typeof value !== 'symbol', 'A template takes text, numbers and schemas of them');
  const text = String(value);
  return { grammar: value === undefined ? '' : text, read: () => value, checks: [] };
}

function withChecks(spellings: Spelling[], checks: readonly Node[]): Spelling[] {
  const pure = (check: Node): boolean =>
    baseOf(check).test !== undefined && [check.inner ?? [], check.next ?? [], check.steps ?? []].flat().every(pure);
  demand(checks.every(pure), 'A part of a template cannot convert or call a function: refine the whole template');
  return spellings.map((spelling) => ({ ...spelling, checks: [...spelling.checks, ...checks] }));
}

/** The ways in which the values of a node are written. */
export function spellingsOf(node: Node): Spelling[] {
  const { kind, inner, next, steps, values } = node;
  const { grammar } = (steps?.length === 1 ? steps[0] : {}) as { grammar?: Grammar };
  if (grammar !== undefined && inner?.kind === 'type') return [{ grammar, read: String, checks: [] }];
  if (values) return values.map(valueSpelling);
  if (node.decorator || next) return withChecks(spellingsOf(inner!), next ? [next] : (steps ?? []));
  if (kind === 'optional') return [...spellingsOf(inner!), ...node.passes!.map(valueSpelling)];
  if (kind === 'union' && !(node as { options?: { exclusive?: boolean } }).options?.exclusive)
    return node.branches!.flatMap(spellingsOf);
  const name = kind === 'type' ? node.gives! : '';
  if (name === 'boolean') return [true, false].map(valueSpelling);
  if (name === 'null' || name === 'undefined') return [valueSpelling(name === 'null' ? null : undefined)];
  const spelling = typeSpelling(name);
  demand(spelling, 'A part of a template is a string, number, bigint, boolean, literal or enum, or a union of them');
  return [{ ...spelling, checks: [] }];
}

/** The texts that a part can be, whatever its checks say. */
export function grammarOf(spellings: readonly Spelling[]): Grammar {
  return { choice: spellings.map(({ grammar }) => grammar) };
}

/** Whether a text is a part, checks and all. */
export function testOf(spellings: readonly Spelling[]): (text: string) => boolean {
  const tests = spellings.map(({ grammar, read, checks }) => {
    const pattern = new RegExp(`^${sourceOf(grammar)}$`);
    return (text: string): boolean => {
      if (grammar !== ANY_TEXT && !pattern.test(text)) return false;
      const value = read(text);
      return checks.every((check) => (value !== undefined || text === '') && check.test!(value));
    };
  });
  return (text) => tests.some((test) => test(text));
}
