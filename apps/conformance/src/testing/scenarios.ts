import { Check, Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';

const same = ({ password, again }) => password === again;
const differs = { on: ['password', 'again'], path: ['again'], message: 'Passwords differ' };

class SignUp extends MapSchema {
  email = Field.string({ format: 'email' });
  age = Field.integer({ min: 13, optional: true });
  password = Field.string({ min: 8 });
  again = Field.string();
  same = new Check(same, differs);
}

class Item extends MapSchema {
  sku = Field.string({ pattern: /^[A-Z]+$/ });
  count = Field.integer({ min: 1, max: 99 });
}

class Order extends MapSchema {
  status = Field.enum(['open', 'paid']);
  note = Field.string({ nullable: true });
  items = Field.list(new Item({ unknownKeys: 'strict' }), { min: 1 });
}

class Config extends MapSchema {
  port = Field.integer({ max: 65535, default: 80 });
  hosts = Field.list(Field.string(), { default: ['localhost'] });
}

class Click extends MapSchema {
  x = Field.number();
}

class Key extends MapSchema {
  key = Field.string({ min: 1 });
}

class Comment extends MapSchema {
  text = Field.string();
  replies = Field.list(() => new Comment());
}

const comments = {
  fluent: k.object({ text: k.string(), replies: k.array(k.lazy(() => comments.fluent)) }),
  sugar: s.shape({ text: s.isString(), replies: s.each(s.lazy(() => comments.sugar)) }),
  rules: r.object({ text: r.string(), replies: r.list(r.lazy(() => comments.rules)) }),
  class: new Comment(),
};

const loop = { text: '', replies: [] };
loop.replies.push(loop);

/** Each scenario in every flavour, with inputs and the value or the faults that each must give. */
export const SCENARIOS = {
  'sign-up form': {
    schemas: {
      fluent: k
        .object({
          email: k.string().email(),
          age: k.integer().min(13).optional(),
          password: k.string().min(8),
          again: k.string(),
        })
        .refine(same, differs),
      sugar: s
        .shape({
          email: s.isEmail(),
          age: s.isInt().and(s.isGte(13)).optional(),
          password: s.isString().and(s.hasLength(8)),
          again: s.isString(),
        })
        .and(s.validator(same, differs)),
      rules: r.object(
        {
          email: r.string([r.email()]),
          age: r.integer([r.min(13), r.optional()]),
          password: r.string([r.minLength(8)]),
          again: r.string(),
        },
        [r.inline((form) => (same(form) ? undefined : differs.message), differs)],
      ),
      class: new SignUp(),
    },
    valid: [
      [
        { again: '12345678', password: '12345678', email: 'a@b.co', x: 1 },
        { email: 'a@b.co', password: '12345678', again: '12345678' },
      ],
    ],
    invalid: [
      [{ age: 12, password: '12345678', again: '' }, ['email: required', 'age: too_small', 'again: custom']],
      [
        { email: 'a', age: 13.5, password: '1', again: '' },
        ['email: invalid_format', 'age: invalid_type', 'password: too_small'],
      ],
      [[], ['invalid_type']],
    ],
  },
  'nested order': {
    schemas: {
      fluent: k.object({
        status: k.enum(['open', 'paid']),
        note: k.string().nullable(),
        items: k
          .array(k.object({ sku: k.string().regex(/^[A-Z]+$/), count: k.integer().min(1).max(99) }).strict())
          .min(1),
      }),
      sugar: s.shape({
        status: s.isEq('open').or(s.isEq('paid')),
        note: s.isString().nullable(),
        items: s
          .each(s.strictShape({ sku: s.matches(/^[A-Z]+$/), count: s.isInt().and(s.isInRange(1, 99)) }))
          .and(s.isNotEmpty()),
      }),
      rules: r.object({
        status: r.any([r.oneOf(['open', 'paid'])]),
        note: r.string([r.nullable()]),
        items: r.list(
          r.object({ sku: r.string([r.pattern(/^[A-Z]+$/)]), count: r.integer([r.min(1), r.max(99)]) }, [r.strict()]),
          [r.minLength(1)],
        ),
      }),
      class: new Order(),
    },
    valid: [
      [
        { status: 'open', note: null, items: [{ sku: 'A', count: 1 }] },
        { status: 'open', note: null, items: [{ sku: 'A', count: 1 }] },
      ],
    ],
    invalid: [
      [{ status: 'payd', items: [] }, ['status: invalid_value', 'note: required', 'items: too_small']],
      [
        {
          status: 'paid',
          note: '',
          items: [
            { sku: 'a', count: 100 },
            { sku: 'A', cuont: 1 },
          ],
        },
        [
          'items[0].sku: invalid_format',
          'items[0].count: too_big',
          'items[1].count: required',
          'items[1].cuont: unknown_key',
        ],
      ],
    ],
  },
  'config with defaults': {
    schemas: {
      fluent: k.object({ port: k.integer().max(65535).default(80), hosts: k.array(k.string()).default(['localhost']) }),
      sugar: s.shape({
        port: s.defaultTo(80).and(s.isInt()).and(s.isLte(65535)),
        hosts: s.defaultTo(['localhost']).and(s.each(s.isString())),
      }),
      rules: r.object({
        port: r.integer([r.max(65535), r.withDefault(80)]),
        hosts: r.list(r.string(), [r.withDefault(['localhost'])]),
      }),
      class: new Config(),
    },
    valid: [
      [{}, { port: 80, hosts: ['localhost'] }],
      [
        { hosts: [], port: 1 },
        { port: 1, hosts: [] },
      ],
    ],
    invalid: [[{ port: 1e6, hosts: null }, ['port: too_big', 'hosts: invalid_type']]],
  },
  'tagged events': {
    schemas: {
      fluent: k.union([
        k.object({ type: k.literal('click'), x: k.number() }),
        k.object({ type: k.literal('key'), key: k.string().min(1) }),
      ]),
      sugar: s
        .shape({ type: s.isEq('click'), x: s.isNumber() })
        .or(s.shape({ type: s.isEq('key'), key: s.isString().and(s.isNotEmpty()) })),
      rules: r.union([
        r.object({ type: r.literal('click'), x: r.number() }),
        r.object({ type: r.literal('key'), key: r.string([r.minLength(1)]) }),
      ]),
      class: tagged('type', { click: new Click(), key: new Key() }),
      variant: tagged('type', {
        click: k.object({ x: k.number() }),
        key: r.object({ key: r.string([r.minLength(1)]) }),
      }),
    },
    valid: [
      [
        { x: 1, key: 'a', type: 'click' },
        { type: 'click', x: 1 },
      ],
    ],
    invalid: [
      [{ type: 'key', key: '' }, ['key: too_small']],
      [{ type: 'clik' }, ['type: invalid_value']],
      [null, ['no_match']],
    ],
  },
  'recursive comments': {
    schemas: comments,
    valid: [
      [
        { text: 'a', replies: [{ text: 'b', replies: [], x: 1 }] },
        { text: 'a', replies: [{ text: 'b', replies: [] }] },
      ],
    ],
    invalid: [
      [
        { text: 'a', replies: [{ text: 'b', replies: [{}] }] },
        ['replies[0].replies[0].text: required', 'replies[0].replies[0].replies: required'],
      ],
      [loop, [`${'replies[0].'.repeat(256)}replies[0]: too_deep`]],
    ],
  },
};
