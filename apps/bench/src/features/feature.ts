import type { Schema } from '@kit/core';
import type { GenericSchema } from 'valibot';
import type { ZodType } from 'zod';

/**
 * One row. The peer is zod's schema for the same work, or valibot's where zod has none. Both must give equal outputs
 * for the valid values, which are timed, and refuse the invalid ones.
 */
export type Feature = readonly [
  kit: Schema,
  peer: ZodType | GenericSchema,
  valid: readonly unknown[],
  invalid: readonly unknown[],
  call?: 'async',
];

/** Rows by name. */
export type Features = Readonly<Record<string, Feature>>;
