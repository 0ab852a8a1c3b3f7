import { coerce, type AnySchema, type Issue, type Messages } from '@kit/core';
import { Handle, toNode } from '@kit/core/internal';
import type { DataFormat } from '../files/data-format.js';

/** What a schema makes of one value. */
export interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly Issue[] | undefined;
}

/** Validates one document. It returns a promise only if the schema had to wait. */
export type Judge = (value: unknown) => Outcome | Promise<Outcome>;

type Validate = (value: unknown, options?: { libraryOptions: object }) => ReturnType<Judge>;

const plain = new WeakMap<AnySchema, Validate>();
const coercing = new WeakMap<AnySchema, Validate>();

/** The judge for files of a format. Its issues have codes and plain paths, whichever library made the schema. */
export function judgeFor(schema: AnySchema, format: DataFormat, messages?: Messages): Judge {
  const made = format === 'env' ? coercing : plain;
  let judge = made.get(schema);
  if (!judge) {
    const own =
      format === 'env' ? coerce(schema) : schema['~standard'].vendor === 'kit' ? schema : new Handle(toNode(schema));
    made.set(schema, (judge = own['~standard'].validate as Validate));
  }
  return messages ? (value) => judge(value, { libraryOptions: { messages } }) : judge;
}
