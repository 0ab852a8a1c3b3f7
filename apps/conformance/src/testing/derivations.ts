import { coerce, encoder } from '@kit/core';
import { deepPartial, partial } from '@kit/sugar';

/**
 * Each function that makes one schema from another, given an object chain. All of them take a value of the source that
 * needs no conversion as it is. A new one goes here, and is then held to the promises of every other.
 */
export const DERIVATIONS = {
  none: (schema) => schema,
  deepPartial: (schema) => schema.deepPartial(),
  partial: (schema) => partial(schema),
  deepPartialOfAnyFlavour: (schema) => deepPartial(schema),
  coerce: (schema) => coerce(schema),
  form: (schema) => coerce(schema, { from: 'form' }),
  encoder: (schema) => encoder(schema),
};
