// policy.test.ts compiles these. The first stands alone, and the second needs this module.
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { isGte, isInt } from '@kit/sugar';

export const Rows = k.array(k.object({ id: isInt().and(isGte(1)), tag: fromJsonSchema({ enum: ['a'] }) }));
export const CheckedRows = Rows.refine((rows) => rows.length > 0);
