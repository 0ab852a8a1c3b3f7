import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { expect, test } from 'vitest';
import { at } from '../testing/cursor.js';

const Port = k.integer().min(1).max(65535).describe('Where it listens').default(8080);
const Config = k.object({ servers: k.array(k.object({ port: Port })) });

test.each([
  ['json', '{ "servers": [{ "po‸rt": 1', '"port"'],
  ['json', '{ oops, "servers": [{ "port": ‸12 }] }', '12'],
  ['yaml', 'servers:\n- ‸port: 1', 'port'],
  ['toml', '[[servers]]\nport = "8‸0"', '"80"'],
])('in %s, %j tells the description, the type and the default', (format, text, word) => {
  const { start, end, name, about } = at(Config, format, text).hover;
  expect([text.replace('‸', '').slice(start, end), name]).toEqual([word, 'port?']);
  expect(about).toEqual({
    type: 'integer',
    description: 'Where it listens',
    default: '8080',
    limits: 'at least 1, at most 65535',
  });
});

test.each(['other‸s: 1', 'servers: []‸ ', '# ser‸vers'])('%j has no hover', (text) => {
  expect(at(Config, 'yaml', text).hover).toBeUndefined();
});

const about = (schema) => at(k.object({ a: schema }), 'yaml', '‸a:').hover.about;
const Nest = k.array(k.lazy(() => Nest));

test.each([
  [k.enum(['a', 'b']).nullable(), '"a" | "b" | null'],
  [k.array(k.union([k.string(), k.number()])), '(string | number)[]'],
  [k.object({ x: k.string(), 'y z': k.string().optional() }), '{ x, "y z"? }'],
  [k.record(k.string(), k.tuple([k.boolean()])), 'Record<string, [boolean]>'],
  [k.string().toInt(), 'string'],
  [Nest, '…[][][]'],
])('type %#', (schema, type) => {
  expect(about(schema).type).toBe(type);
});

test('a default is shown as data, and a factory is not called', () => {
  expect(about(k.array(k.string()).default(['a'])).default).toBe('["a"]');
  expect(about(k.bigint().default(1n)).default).toBe('1n');
  expect(about(k.string().default(() => expect.unreachable())).default).toBe('(computed)');
});

test('a description is found on either side of a conversion', () => {
  expect(about(k.string().describe('Text').toInt()).description).toBe('Text');
  expect(about(k.string().toInt().describe('Count')).description).toBe('Count');
});

test('a key is explained by the branch in hand', () => {
  const branch = (type) => k.object({ type: k.literal(type), size: k.number().describe(`Of a ${type}`) });
  const { hover } = at(k.union([branch('circle'), branch('square')]), 'yaml', '‸size: 1\ntype: square');
  expect(hover.about.description).toBe('Of a square');
});

test('an imported schema tells its annotations', () => {
  const a = {
    title: 'Mail',
    description: 'Of the owner',
    type: 'string',
    minLength: 1,
    default: 'x',
    deprecated: true,
  };
  const schema = fromJsonSchema({ properties: { a: { $ref: '#/$defs/a' } }, required: ['a'], $defs: { a } });
  expect(at(schema, 'yaml', '‸a:').hover).toMatchObject({
    name: 'a',
    about: { description: 'Mail\n\nOf the owner', default: '"x"', limits: 'at least 1 character', deprecated: true },
  });
});
