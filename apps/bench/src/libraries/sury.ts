import * as S from 'sury';
import { CURRENCIES, eventShapes, POSTCODE, SKU, STATUSES } from '../workloads/workloads.js';
import type { Library } from './library.js';

type Schema = S.Schema<unknown, unknown>;

const name = (): Schema => S.maxLength(S.minLength(S.string, 1), 100);

// Inferring these shapes' types is more than the type checker can do, and the benchmark needs none.
const object = S.schema as (shape: Record<string, unknown>) => Schema;
const union = S.union as (branches: Schema[]) => Schema;

/** It stops at the first issue, so it has no part in the comparison of all issues. */
export const sury: Library<Schema> = {
  schemas: {
    flat: () =>
      object({ id: S.number, name: S.string, role: S.string, score: S.number, active: S.boolean, admin: S.boolean }),
    nested: () =>
      object({
        width: S.number,
        offset: S.number,
        title: S.string,
        visible: S.boolean,
        owner: { name: S.string, level: S.number, online: S.boolean },
      }),
    order: () =>
      object({
        id: S.gte(S.integer, 1),
        status: S.union([...STATUSES]),
        currency: S.union([...CURRENCIES]),
        customer: {
          name: name(),
          vip: S.boolean,
          address: { street: name(), city: name(), postcode: S.pattern(S.string, POSTCODE) },
        },
        items: S.minLength(
          S.array(
            object({
              sku: S.pattern(S.string, SKU),
              quantity: S.lte(S.gte(S.integer, 1), 999),
              price: S.gte(S.number, 0),
              tags: S.array(S.string),
            }),
          ),
          1,
        ),
        note: S.optional(S.maxLength(S.string, 500)),
      }),
    formats: () =>
      object({ id: S.uuid, email: S.email, website: S.uri, address: S.ipv4, born: S.isoDate, seen: S.isoDateTime }),
    events() {
      const scalars = { string: S.string, number: S.number, integer: S.integer, boolean: S.boolean };
      return S.array(union(eventShapes<unknown>(scalars, (type) => type).map((shape) => object(shape))));
    },
    tree: () => S.recursive('Tree', (tree) => object({ id: S.integer, label: S.string, children: S.array(tree) })),
  },
  is(schema) {
    const is = S.isInput(schema);
    return (input) => is(input);
  },
  parse(schema) {
    const parse = S.parseOrThrow(schema);
    return (input) => parse(input);
  },
};
