import { isDictionary } from './properties.js';

/** Deeper data counts as one value, so that weighing never fills the stack. */
const MOST_LEVELS = 600;

/** How many values and characters a value holds. `known` keeps the weight of each object, which is read once. */
export function weigh(value: unknown, known: Map<unknown, number>, level = 0): number {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value.length + 1 : 1;
  let weight = known.get(value);
  if (weight !== undefined || level > MOST_LEVELS) return weight ?? 1;
  known.set(value, (weight = 1));
  try {
    // A set, a map, a query and a form all have `forEach`.
    const parts = Array.isArray(value) || isDictionary(value) ? Object.values(value) : value;
    (parts as Partial<Set<unknown>>).forEach?.((part) => (weight! += weigh(part, known, level + 1)));
  } catch {
    // A getter that throws is for the schema to find, if it reads that key.
  }
  known.set(value, weight);
  return weight;
}
