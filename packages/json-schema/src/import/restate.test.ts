import { inspect } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema } from '@kit/json-schema';
import { describe, expect, it } from 'vitest';

const described = (document, options) => inspect(fromJsonSchema(document, options));
const fieldsOf = ({ fields }) => Object.fromEntries(fields.map(({ key, value }) => [key, value]));

describe('inspect of an imported schema', () => {
  it('gives the description of the schema that was exported', () => {
    const Order = k
      .object({
        id: k.integer().min(1).describe('The id'),
        status: k.enum(['open', 'paid']).default('open'),
        note: k.string().max(9).nullable().optional(),
        tags: k.array(k.string()).min(1).unique(),
        at: k.tuple([k.number(), k.number().optional()]),
        counts: k.record(k.string(), k.integer()),
        either: k.union([k.string(), k.boolean()]),
      })
      .strict();
    expect(described(toJsonSchema(Order))).toEqual(inspect(Order));
  });

  it('follows references, and keeps what stands beside them', () => {
    const root = described({
      properties: { next: { $ref: '#' }, name: { $ref: '#/$defs/name', description: 'Own' } },
      required: ['name', 'extra'],
      $defs: { name: { type: 'string', title: 'Name', description: 'Shared', minLength: 2 } },
    });
    const { next, name, extra } = fieldsOf(root);
    expect(next.fields[0].value).toBe(next);
    expect(name).toMatchObject({ kind: 'string', optional: false, meta: { title: 'Name', description: 'Own' } });
    expect([name.schema.is('a'), name.schema.is('ab')]).toEqual([false, true]);
    expect(extra).toMatchObject({ kind: 'unknown', optional: false });
  });

  it('merges allOf, and the rest of a schema into each branch of oneOf', () => {
    const branch = (type, key) => ({ properties: { type: { const: type }, [key]: {} }, required: ['type'] });
    const root = described({
      allOf: [{ type: 'object', properties: { id: { type: 'string' } } }, { required: ['id'] }],
      oneOf: [branch('a', 'x'), branch('b', 'y')],
    });
    expect(root).toMatchObject({ kind: 'union', tag: 'type', exclusive: true, nullable: false });
    expect(Object.keys(fieldsOf(root.branches[1]))).toEqual(['id', 'type', 'y']);
    expect(fieldsOf(root.branches[1]).id).toMatchObject({ kind: 'string', optional: false });
  });

  it('does not double a union that each level of a document uses twice', () => {
    const level = (n) => ({
      properties: { [`key${n}`]: {} },
      ...(n && { anyOf: ['a', 'b'].map((title) => ({ title, $ref: `#/$defs/${n - 1}` })) }),
    });
    const root = described({ $ref: '#/$defs/40', $defs: { ...Array.from({ length: 41 }, (_, n) => level(n)) } });
    let object = root;
    while (object.kind === 'union') object = object.branches[0];
    expect(fieldsOf(object)).toHaveProperty('key40');
  });

  it('gives each keyword to the type that it is for', () => {
    const root = described({ type: ['string', 'integer', 'null'], allOf: [{ minLength: 1 }], minimum: 2 });
    expect(root.nullable).toBe(true);
    expect(root.branches.map(({ kind, checks }) => [kind, checks.map(({ params }) => params.min)])).toEqual([
      ['string', [1]],
      ['integer', [2]],
    ]);
  });

  it('has a format as a check only if it is checked', () => {
    const document = { type: 'string', format: 'email' };
    expect(described(document)).toMatchObject({ checks: [], meta: { format: 'email' } });
    expect(described(document, { assertFormats: true })).toEqual(inspect(k.string().email()));
  });

  it('describes the keywords that Kit has no word for', () => {
    const root = described({
      type: 'object',
      patternProperties: { '^x-': { type: 'string' } },
      additionalProperties: false,
      dependentRequired: { a: ['b'] },
      if: { required: ['c'] },
      then: { properties: { d: { type: 'number' } } },
    });
    expect(root).toMatchObject({ unknownKeys: 'strict', patterns: [{ value: { kind: 'string' } }] });
    expect(root.checks.map(({ subject }) => [subject.condition.fields[0].key, subject.then.fields[0].key])).toEqual([
      ['a', 'b'],
      ['c', 'd'],
    ]);
    expect(described({ contains: { type: 'string' }, maxContains: 2 }).checks).toMatchObject([
      { name: 'contains', params: { min: 1, max: 2 }, subject: { kind: 'string' } },
    ]);
    expect(described(false).kind).toBe('never');
  });
});
