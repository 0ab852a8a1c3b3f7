import { demand, type Check, type IssueOptions, type MessageOption } from '@kit/core/internal';
import { asCheck } from '../as-check.js';
import { countBound, Together } from './count.js';

/** The least number of characters of each class. */
export interface CharacterClassesOptions extends IssueOptions {
  /** Lower-case letters, of any script. */
  readonly lower?: number | undefined;
  /** Capital letters, of any script. */
  readonly upper?: number | undefined;
  /** The digits 0 to 9. */
  readonly digit?: number | undefined;
  /** Punctuation and symbols, but not spaces. */
  readonly symbol?: number | undefined;
}

const CLASSES = [
  ['lower', 'lower-case letter', '\\p{Ll}'],
  ['upper', 'capital letter', '\\p{Lu}'],
  ['digit', 'digit', '\\d'],
  ['symbol', 'symbol', '\\p{P}\\p{S}'],
] as const;

function counter(members: string): (text: string, count: number) => boolean {
  const next = new RegExp(`[${members}]`, 'gu');
  return (text, count) => {
    next.lastIndex = 0;
    for (let found = 0; found < count; found++) if (!next.test(text)) return false;
    return true;
  };
}

/** Asks for characters of several classes, as a password's rules do. Each class that falls short has its own issue. */
export function characterClasses(options: CharacterClassesOptions, message: MessageOption = options): Check<string> {
  const wanted = CLASSES.filter(([type]) => (Object(options) as CharacterClassesOptions)[type] !== undefined);
  demand(wanted.length > 0, 'characterClasses takes a count for lower, upper, digit or symbol');
  const checks = wanted.map(([type, noun, members]): Check<string> => {
    const least = options[type]!;
    demand(Number.isSafeInteger(least) && least >= 0, `${type} must be a whole number, 0 or more`);
    const pattern = new RegExp(`^(?:[^${members}]*[${members}]){${least}}`, 'u');
    const measure = { rule: 'characterClasses', type, noun, reaches: counter(members) } as const;
    const step = countBound(measure, 'min', least, message, pattern);
    return asCheck(step, { characterClasses }, { [type]: least }, message);
  });
  const counts = Object.fromEntries(wanted.map(([type]) => [type, options[type]]));
  return checks.length === 1 ? checks[0]! : asCheck(new Together(checks), { characterClasses }, counts, message);
}
