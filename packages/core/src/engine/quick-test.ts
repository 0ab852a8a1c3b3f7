import type { Node } from './node.js';

// The interpreter's way past a call for each value. Choosing among the commonest tests by a number that the parent
// keeps makes it a fifth quicker.

export const IS_STRING = 2;
export const IS_NUMBER = 3;
export const IS_INTEGER = 4;
export const IS_BOOLEAN = 5;

/** How to ask whether a value passes a node as it is: 0 for not at all, 1 for its `test`, or one of the above. */
export function quickTestOf(node: Node): number {
  return (node as { quickTest?: number }).quickTest ?? (node.test ? 1 : 0);
}

/** The same as `node.test`, and false for a node that has none. */
export function passesQuickly(test: number, node: Node, value: unknown): boolean {
  if (test === IS_STRING) return typeof value === 'string';
  if (test === IS_NUMBER) return Number.isFinite(value);
  if (test === IS_INTEGER) return Number.isInteger(value);
  return test === IS_BOOLEAN ? typeof value === 'boolean' : test === 1 && node.test!(value);
}
