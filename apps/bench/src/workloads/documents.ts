import { CURRENCIES, eventShapes, POSTCODE, SKU, STATUSES, type Workload } from './workloads.js';

function object(properties: Record<string, object>, optional?: string): object {
  return { type: 'object', properties, required: Object.keys(properties).filter((key) => key !== optional) };
}

const string = { type: 'string' };
const number = { type: 'number' };
const integer = { type: 'integer' };
const boolean = { type: 'boolean' };
const name = { ...string, minLength: 1, maxLength: 100 };

/** The workloads for libraries that take JSON Schema. */
export const DOCUMENTS: Record<Workload, () => object> = {
  flat: () => object({ id: number, name: string, role: string, score: number, active: boolean, admin: boolean }),
  nested: () =>
    object({
      width: number,
      offset: number,
      title: string,
      visible: boolean,
      owner: object({ name: string, level: number, online: boolean }),
    }),
  order: () =>
    object(
      {
        id: { ...integer, minimum: 1 },
        status: { enum: STATUSES },
        currency: { enum: CURRENCIES },
        customer: object({
          name,
          vip: boolean,
          address: object({ street: name, city: name, postcode: { ...string, pattern: POSTCODE.source } }),
        }),
        items: {
          type: 'array',
          minItems: 1,
          items: object({
            sku: { ...string, pattern: SKU.source },
            quantity: { ...integer, minimum: 1, maximum: 999 },
            price: { ...number, minimum: 0 },
            tags: { type: 'array', items: string },
          }),
        },
        note: { ...string, maxLength: 500 },
      },
      'note',
    ),
  formats: () =>
    object({
      id: { ...string, format: 'uuid' },
      email: { ...string, format: 'email' },
      website: { ...string, format: 'uri' },
      address: { ...string, format: 'ipv4' },
      born: { ...string, format: 'date' },
      seen: { ...string, format: 'date-time' },
    }),
  events: () => ({
    type: 'array',
    items: {
      type: 'object',
      discriminator: { propertyName: 'type' },
      oneOf: eventShapes<object>({ string, number, integer, boolean }, (type) => ({ const: type })).map((shape) =>
        object(shape),
      ),
    },
  }),
  tree: () => object({ id: integer, label: string, children: { type: 'array', items: { $ref: '#' } } }),
};
