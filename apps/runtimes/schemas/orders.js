// e2e/project.ts compiles this, for programs/compiled.js.
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';

export const Query = coerce(k.object({ page: k.integer().min(1) }));
export const Tree = fromJsonSchema({ type: 'array', items: { $ref: '#' } });

// State is never copied, so `Order` links to this module.
export const limits = { items: 3 };
export const Order = k
  .object({ items: k.array(k.union([k.integer(), k.string().uuid()])) })
  .refine(({ items }) => items.length < limits.items);
