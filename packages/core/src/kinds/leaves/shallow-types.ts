import { isThenable } from '../../engine/callback.js';
import { code } from '../../engine/code.js';
import { isDictionary, isObject } from '../../values/properties.js';
import { inlineIsObject } from '../containers/object.js';
import type { TypeDefinition } from './type.js';

// Types that say nothing about what a value holds, so that it is passed on as it is.

export const ARRAY: TypeDefinition = {
  name: 'array',
  type: 'array',
  test: (input) => Array.isArray(input),
  inline: (input) => code`Array.isArray(${input})`,
};
export const OBJECT: TypeDefinition = { name: 'object', type: 'object', test: isObject, inline: inlineIsObject };
export const DICTIONARY: TypeDefinition = { name: 'object', type: 'object', test: isDictionary };
export const SET: TypeDefinition = { name: 'set', type: 'object', test: (input) => input instanceof Set };
export const MAP: TypeDefinition = { name: 'map', type: 'object', test: (input) => input instanceof Map };
export const SYMBOL: TypeDefinition = { name: 'symbol', type: 'symbol', test: (input) => typeof input === 'symbol' };
export const FUNCTION: TypeDefinition = {
  name: 'function',
  type: 'function',
  test: (input) => typeof input === 'function',
};
export const PROMISE: TypeDefinition = { name: 'promise', test: isThenable };
export const ITERABLE: TypeDefinition = {
  name: 'iterable',
  test: (input) => typeof (input as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function',
};
/** Anything but `null` and `undefined`. */
export const PRESENT: TypeDefinition = { name: 'a non-null value', test: (input) => input != null };
