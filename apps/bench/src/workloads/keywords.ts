import type { Stored } from './schemastore.js';

function pool(item: (index: number) => unknown): unknown[] {
  return JSON.parse(JSON.stringify(Array.from({ length: 32 }, (_, index) => item(index)))) as unknown[];
}

function closed(properties: Record<string, object>): object {
  return { type: 'object', properties, required: Object.keys(properties), additionalProperties: false };
}

/** A filter language, whose expressions are told apart by their keys and by `op`. */
function grammar(): Stored {
  const self = { $ref: '#/definitions/expression' };
  const oneOf = [
    { type: 'number' },
    { type: 'string' },
    closed({ field: { type: 'string' } }),
    closed({ not: self }),
    closed({ op: { enum: ['and', 'or'] }, args: { type: 'array', items: self, minItems: 1 } }),
    closed({ op: { enum: ['eq', 'lt', 'gt'] }, left: self, right: self }),
    closed({ op: { enum: ['add', 'multiply'] }, left: self, right: self }),
  ];
  const expression = (depth: number, n: number, leaf: unknown): unknown => {
    if (!depth) return n % 2 ? leaf : { field: leaf };
    const [left, right] = [n + 1, 3 * n + 2].map((next) => expression(depth - 1, next, leaf));
    return [{ not: left }, { op: 'and', args: [left, right] }, { op: 'eq', left, right }, { op: 'add', left, right }][
      n % 4
    ];
  };
  return {
    document: { definitions: { expression: { oneOf } }, ...closed({ where: self }) },
    valid: pool((n) => ({ where: expression(5, n, `name${n}`) })),
    invalid: pool((n) => ({ where: expression(5, n, null) })),
  };
}

function uniqueObjects(): Stored {
  const items = (n: number): object[] =>
    Array.from({ length: 2 + (n % 12) }, (_, id) => ({ id: n + id, name: `tag ${id}` }));
  return {
    document: {
      type: 'array',
      uniqueItems: true,
      items: closed({ id: { type: 'integer' }, name: { type: 'string' } }),
    },
    valid: pool(items),
    invalid: pool((n) => [...items(n), items(n)[1]]),
  };
}

/** JSON Schemas whose time goes into one keyword. */
export const KEYWORDS: Record<string, () => Stored> = {
  'recursive oneOf grammar': grammar,
  'uniqueItems of small objects': uniqueObjects,
};
