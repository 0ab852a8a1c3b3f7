import { scope, type, type Type } from 'arktype';
import { CURRENCIES, eventShapes, POSTCODE, SKU, STATUSES } from '../workloads/workloads.js';
import type { Library } from './library.js';

const name = '1 <= string <= 100';

export const arktype: Library<Type> = {
  schemas: {
    flat: () =>
      type.raw({ id: 'number', name: 'string', role: 'string', score: 'number', active: 'boolean', admin: 'boolean' }),
    nested: () =>
      type.raw({
        width: 'number',
        offset: 'number',
        title: 'string',
        visible: 'boolean',
        owner: { name: 'string', level: 'number', online: 'boolean' },
      }),
    order: () =>
      type.raw({
        id: 'number.integer >= 1',
        status: type.enumerated(...STATUSES),
        currency: type.enumerated(...CURRENCIES),
        customer: { name, vip: 'boolean', address: { street: name, city: name, postcode: POSTCODE } },
        items: type({ sku: SKU, quantity: '1 <= number.integer <= 999', price: 'number >= 0', tags: 'string[]' })
          .array()
          .atLeastLength(1),
        'note?': 'string <= 500',
      }),
    formats: () =>
      type.raw({
        id: 'string.uuid',
        email: 'string.email',
        website: 'string.url',
        address: 'string.ip.v4',
        born: 'string.date.iso',
        seen: 'string.date.iso',
      }),
    events() {
      const scalars = { string: 'string', number: 'number', integer: 'number.integer', boolean: 'boolean' };
      return (type.or(...(eventShapes(scalars, (tag) => `'${tag}'`) as [])) as Type).array();
    },
    tree: () =>
      scope({ tree: { id: 'number.integer', label: 'string', children: 'tree[]' } }).export().tree as unknown as Type,
  },
  is: (schema) => (input) => schema.allows(input),
  parse(schema) {
    const stripping = schema.onDeepUndeclaredKey('delete');
    return (input) => stripping.assert(input);
  },
  issues: (schema) => (input) => {
    const result = schema(input);
    return result instanceof type.errors ? result.issues : [];
  },
};
