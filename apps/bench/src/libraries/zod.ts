import * as z from 'zod';
import { INTEGER, isInOrder, isNewBatch } from '../workloads/batch.js';
import { CURRENCIES, eventShapes, POSTCODE, SKU, STATUSES } from '../workloads/workloads.js';
import type { Call, Library } from './library.js';

const name = (): z.ZodType => z.string().min(1).max(100);

const schemas: Library<z.ZodType>['schemas'] = {
  flat: () =>
    z.object({
      id: z.number(),
      name: z.string(),
      role: z.string(),
      score: z.number(),
      active: z.boolean(),
      admin: z.boolean(),
    }),
  nested: () =>
    z.object({
      width: z.number(),
      offset: z.number(),
      title: z.string(),
      visible: z.boolean(),
      owner: z.object({ name: z.string(), level: z.number(), online: z.boolean() }),
    }),
  order: () =>
    z.object({
      id: z.int().min(1),
      status: z.enum(STATUSES),
      currency: z.enum(CURRENCIES),
      customer: z.object({
        name: name(),
        vip: z.boolean(),
        address: z.object({ street: name(), city: name(), postcode: z.string().regex(POSTCODE) }),
      }),
      items: z
        .array(
          z.object({
            sku: z.string().regex(SKU),
            quantity: z.int().min(1).max(999),
            price: z.number().min(0),
            tags: z.array(z.string()),
          }),
        )
        .min(1),
      note: z.string().max(500).optional(),
    }),
  formats: () =>
    z.object({
      id: z.uuid(),
      email: z.email(),
      website: z.url(),
      address: z.ipv4(),
      born: z.iso.date(),
      seen: z.iso.datetime({ offset: true }),
    }),
  events() {
    const scalars = { string: z.string(), number: z.number(), integer: z.int(), boolean: z.boolean() };
    const branches = eventShapes<z.ZodType>(scalars, (type) => z.literal(type)).map((shape) => z.object(shape));
    return z.array(z.discriminatedUnion('type', branches as never));
  },
  tree() {
    const tree: z.ZodType = z.object({ id: z.int(), label: z.string(), children: z.array(z.lazy(() => tree)) });
    return tree;
  },
};

function batchSchema(): z.ZodType<{ id: string }> {
  const date = z.iso.datetime({ offset: true }).transform((text) => new Date(text));
  const row = z.object({
    name: z.string().trim().min(1),
    quantity: z.string().regex(INTEGER).transform(Number).pipe(z.int().min(1)),
    from: date,
    to: date,
    currency: z.enum(CURRENCIES).default('EUR'),
    labels: z.record(z.string(), z.string()),
  });
  return z.object({ id: z.string(), rows: z.array(row.refine(isInOrder)) });
}

function zodWith(prepare: (schema: z.ZodType) => z.ZodType): Library<z.ZodType> {
  const using =
    <T>(make: (schema: z.ZodType) => Call<T>) =>
    (schema: z.ZodType): Call<T> =>
      make(prepare(schema));
  return {
    schemas,
    is: using((schema) => (input) => schema.validate(input)),
    parse: using((schema) => (input) => schema.parse(input)),
    issues: using((schema) => (input) => schema.safeParse(input).error?.issues ?? []),
    batch(waits) {
      const schema = prepare(waits ? batchSchema().refine(isNewBatch) : batchSchema());
      return waits ? (input) => schema.parseAsync(input) : (input) => schema.parse(input);
    },
  };
}

export const zod = zodWith((schema) => schema);

export const compiledZod = zodWith((schema) => z.compile(schema));
