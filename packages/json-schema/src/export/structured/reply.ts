import { isPlain, readProperty, valueType } from '@kit/core/internal';
import type { Field, Shapes, Shape } from './shapes.js';

/** Whether `null` is in the document only because each key must be there. */
function nullMeansAbsent({ optional, shapes }: Field): boolean {
  return optional && !shapes.some(({ type }) => type === 'null');
}

/** The listed text that was meant, if a model changed only its case, as Anthropic's may. Any other value as it is. */
function inListedCase(shapes: readonly Shape[], value: unknown): unknown {
  if (typeof value !== 'string' || shapes.some((shape) => hasType(shape, value))) return value;
  const listed = new Set(shapes.flatMap(({ values = [] }) => values));
  const [only = value, ...others] = [...listed].filter(
    (each) => typeof each === 'string' && each.toLowerCase() === value.toLowerCase(),
  );
  return others.length ? value : only;
}

function hasType({ type, values }: Shape, value: unknown): boolean {
  return values ? values.includes(value) : type === 'integer' ? Number.isInteger(value) : type === valueType(value);
}

/** Whether a value has a shape, with each of its keys and no other. */
function fits(shape: Shape, value: unknown): boolean {
  const { item, fields } = shape;
  const fitsAny = ({ shapes }: Shapes, part: unknown): boolean => shapes.some((each) => fits(each, part));
  if (item) return Array.isArray(value) && value.every((part) => fitsAny(item, part));
  if (!fields) return hasType(shape, value);
  if (!isPlain(value) || Object.keys(value).length !== fields.size) return false;
  return Object.entries(value).every(([key, part]) => {
    const field = fields.get(key);
    return field !== undefined && ((part === null && field.optional) || fitsAny(field, part));
  });
}

/** How well a value that does not fit a shape agrees with it at the top. A wrong tag counts most. */
function likeness({ item, fields }: Shape, value: unknown): number {
  if (Array.isArray(value)) return Math.max(0, ...(item?.shapes ?? []).map((each) => likeness(each, value[0])));
  if (!fields || !isPlain(value)) return 0;
  let score = 0;
  for (const [key, { shapes, optional }] of fields) {
    const part = inListedCase(shapes, readProperty(value, key));
    if (shapes.some((shape) => hasType(shape, part)) || (part === null && optional)) score++;
    else if (part !== undefined || !optional) score -= shapes.every(({ values }) => values) ? fields.size + 1000 : 1;
  }
  return score;
}

/** The branch that the model meant. Without strict decoding, a reply may fit none exactly. */
function meant(shapes: readonly Shape[], value: unknown): Shape | undefined {
  if (shapes.length < 2) return shapes[0];
  return (
    shapes.find((shape) => fits(shape, value)) ??
    shapes.reduce((best, shape) => (likeness(shape, value) > likeness(best, value) ? shape : best))
  );
}

/** A copy of a reply without the keys whose `null` stands for absence, and with listed texts in their own case. */
export function readReply({ shapes }: Shapes, value: unknown): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return inListedCase(shapes, value);
  const { item, fields } =
    meant(
      shapes.filter(({ type }) => type === valueType(value)),
      value,
    ) ?? {};
  if (item) return (value as unknown[]).map((part) => readReply(item, part));
  if (!fields) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, part]: [string, unknown]) => {
      const field = fields.get(key);
      if (!field) return [[key, part]];
      return part === null && nullMeansAbsent(field) ? [] : [[key, readReply(field, part)]];
    }),
  );
}
