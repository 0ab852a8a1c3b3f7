import type { CheckDescription, Description } from '@kit/core';
import { shorten } from '@kit/core/internal';
import { inputOf } from './branches.js';

const MOST_NAMES = 12;
const DEEPEST = 2;

/** A key as TypeScript would write it. */
export function keyText(key: string): string {
  return /^[a-z_$][\w$]*$/i.test(key) ? shorten(key) : JSON.stringify(shorten(key));
}

function literalText(value: unknown): string {
  return typeof value === 'string' ? JSON.stringify(shorten(value)) : String(value);
}

function listed(names: readonly string[], separator: string): string {
  return (names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), '…'] : names).join(separator);
}

function alternativesOf(given: Description, depth: number): string[] {
  if (depth > DEEPEST + 2) return ['…'];
  const part = inputOf(given);
  const within = (child: Description): string => typeText([child], depth + 1);
  switch (part.kind) {
    case 'literal':
    case 'enum':
      return part.values.map(literalText);
    case 'union':
      return part.branches.flatMap((branch) => alternativesOf(branch, depth + 1));
    case 'conditional':
      return [part.then, part.otherwise].flatMap((outcome) => alternativesOf(outcome, depth + 1));
    case 'object': {
      const keys = depth > 0 ? [] : part.fields.map(({ key, value }) => keyText(key) + (value.optional ? '?' : ''));
      return [keys.length > 0 ? `{ ${listed(keys, ', ')} }` : 'object'];
    }
    case 'array': {
      const item = depth < DEEPEST ? within(part.item) : '…';
      return [item.includes(' | ') ? `(${item})[]` : `${item}[]`];
    }
    case 'tuple':
      return [depth < DEEPEST ? `[${listed([...part.items.map(within), ...(part.rest ? ['…'] : [])], ', ')}]` : '[…]'];
    case 'record':
      return [depth < DEEPEST ? `Record<${within(part.key)}, ${within(part.value)}>` : 'object'];
    case 'templateLiteral':
      return ['string'];
    case 'anyNumber':
      return ['number'];
    case 'foreign':
      return ['unknown'];
    default:
      return [part.kind];
  }
}

/** One line that says what a file may hold for any of these parts. */
export function typeText(parts: readonly Description[], depth = 0): string {
  const names = new Set(parts.flatMap((part) => alternativesOf(part, depth)));
  if (parts.some(({ nullable }) => nullable) && !names.has('unknown')) names.add('null');
  return listed([...names], ' | ');
}

/** A bound, format or pattern in a few words. */
export function limitText({ name, params, pattern }: CheckDescription): string | undefined {
  if (name === 'format') return `format ${String(params.format)}`;
  if (name === 'pattern') return pattern && `matches ${shorten(String(pattern))}`;
  if (name === 'multipleOf') return `a multiple of ${String(params.step)}`;
  if (name === 'unique') return 'no repeats';
  const bound = params[name];
  if ((name !== 'min' && name !== 'max') || typeof bound !== 'number' || params.type === 'date') return undefined;
  const words = params.exclusive ? { min: 'over', max: 'under' } : { min: 'at least', max: 'at most' };
  const unit = { string: 'character', array: 'item', object: 'key' }[String(params.type)];
  return `${words[name]} ${bound}${unit ? ` ${unit}${bound === 1 ? '' : 's'}` : ''}`;
}
