// What may be written at a place, whatever the format.
import type { Description } from '@kit/core';
import { partsWithin, unfold, type Part } from './parts.js';

type Scalar = string | number | boolean | null;

function isScalar(value: unknown): value is Scalar {
  return value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);
}

function listedBy(part: Description): readonly unknown[] {
  if ('values' in part) return part.values;
  if (part.kind === 'boolean') return [true, false];
  return part.checks.flatMap(({ name, params }) => (name === 'equals' ? (params.choices as unknown[]) : []));
}

function takes(part: Description, value: Scalar): boolean {
  if (part.checks.some(({ name, params }) => name === 'notOneOf' && (params.excluded as unknown[]).includes(value)))
    return false;
  return !('values' in part) || (value === null ? part.nullable : part.values.includes(value));
}

/** The scalars that some unfolded parts list, each with the first part that does. */
export function valueChoices(parts: readonly Part[]): Map<Scalar, Part> {
  const choices = new Map<Scalar, Part>();
  const certain = parts.filter((part) => part.certain);
  const add = (value: unknown, part: Part): void => {
    if (isScalar(value) && !choices.has(value) && certain.every(({ description }) => takes(description, value)))
      choices.set(value, part);
  };
  for (const part of parts) for (const value of listedBy(part.description)) add(value, part);
  // Alone, `null` would only be in the way of typing a number or some text.
  for (const part of choices.size > 0 ? parts : [])
    if (part.description.nullable && part.description.kind !== 'unknown') add(null, part);
  return choices;
}

function keysOf(part: Description): unknown[] {
  const names = [
    ...(part.kind === 'record' ? [part.key] : []),
    ...part.checks.flatMap(({ name, subject }) => (name === 'keys' && subject) || []),
  ];
  return [
    ...(part.kind === 'object' ? part.fields.map(({ key }) => key) : []),
    ...valueChoices(unfold(names.map((description) => ({ description, certain: false })))).keys(),
  ];
}

/** The keys that some unfolded parts declare and do not forbid, each with the parts for its value. */
export function keyChoices(parts: readonly Part[]): Map<string, Part[]> {
  const choices = new Map<string, Part[]>();
  for (const key of new Set(parts.flatMap(({ description }) => keysOf(description).map(String)))) {
    const within = partsWithin(parts, key);
    const allowed = within.filter(({ description }) => description.kind !== 'never');
    if (allowed.length > 0 && within.every((part) => !part.certain || allowed.includes(part)))
      choices.set(key, allowed);
  }
  return choices;
}
