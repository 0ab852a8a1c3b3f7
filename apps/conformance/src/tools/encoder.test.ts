import { Field, MapSchema } from '@kit/class';
import { encoder } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { faults } from '@kit/testing';
import { tagged, union, variant } from '@kit/variant';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';

const Day = k.string().isoDate().toDate();
const day = new Date('2024-02-29');

class User extends MapSchema {
  joined = new Field(Day, { key: 'joined_at' });
  boss = new Field(() => new User(), { key: 'reports_to', optional: true });
}

class Keep extends r.Rule {
  apply() {
    return undefined;
  }
}

describe('encoder', () => {
  it.each([
    [
      'renamed keys',
      new User({ unknownKeys: 'strict' }),
      { joined_at: '2024-02-29', reports_to: { joined_at: '2024-02-29' } },
    ],
    ['sugar', s.shape({ page: s.defaultTo(1).and(s.toInt()).and(s.isGte(1)) }), { page: '2' }],
    [
      'rules',
      r.object({ n: r.string([r.trim(), r.toInt(), r.min(1), r.withDefault(1)]) }, [r.hasKeys(['n'])]),
      { n: '2' },
    ],
    ['a Rule', r.string([r.toInt(), new Keep(), r.min(1), r.nullable()]), '2'],
    ['tags', tagged('t', { a: k.object({ at: Day }), b: new User() }), { t: 'b', joined_at: '2024-02-29' }],
    [
      'guards',
      union([variant({ name: 'day', guard: (input) => typeof input === 'string', schema: Day }), k.null()]),
      '2024-02-29',
    ],
    [
      'a condition on a converted field',
      s.shape({ v: k.string().toInt(), at: s.when(s.shape({ v: s.isEq('2') }), { then: Day, otherwise: s.isNull() }) }),
      { v: '2', at: '2024-02-29' },
    ],
    [
      'an imported schema beside a conversion',
      k.object({ at: Day }).and(fromJsonSchema({ properties: { at: { type: 'string' }, n: { type: 'number' } } })),
      { at: '2024-02-29', n: 1 },
    ],
    [
      'strict sides of and, with a renamed key',
      k
        .object({ id: k.string() })
        .strict()
        .refine(() => true)
        .and(new User()),
      { id: 'a', joined_at: '2024-02-29' },
    ],
    [
      'a zod object beside a conversion',
      k.object({ at: Day }).and(z.object({ n: z.number() })),
      { at: '2024-02-29', n: 1 },
    ],
    [
      'a nested key that both sides of and declare',
      k
        .object({ p: k.object({ at: Day }) })
        .nullable()
        .and(fromJsonSchema({ properties: { p: { required: ['n'] } } })),
      { p: { at: '2024-02-29', n: 1 } },
    ],
  ])('undoes %s', (_, schema, input) => {
    expect(encoder(schema).parse(schema.parse(input))).toEqual(input);
  });

  it('reports at the names of the value that it was given', () => {
    expect(faults(encoder(new User()), { joined: day, boss: { joined: 1 } })).toEqual(['boss.joined: invalid_type']);
  });
});
