import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, issuesOf, Random } from '@kit/testing';
import { expect, test } from 'vitest';

test.each([
  [
    [k.number(), 'px'],
    ['1px', '-1.5px', '1e+21px'],
    ['px', '1.px', '1px\n', '1em', 'NaNpx', 1],
  ],
  [['v', k.integer(), '.', k.bigint()], ['v1.20'], ['v1x20', 'v1.2.3']],
  [[k.enum(['a', '(']), k.boolean(), null, 1], ['atruenull1', '(falsenull1'], ['btruenull1']],
  [[k.string(), k.literal('!').optional(), '/', k.number().nullable()], ['a\n!/null', '/1'], ['a/']],
  [[k.templateLiteral([k.integer(), '%']).or(k.literal('auto')), ';'], ['5%;', 'auto;'], ['5;']],
  [['user_', k.string().uuid()], ['user_123e4567-e89b-42d3-a456-426614174000'], ['user_1']],
  [[k.string().min(2), '-', k.string().min(3)], ['a-b-c-d', 'ab-c-d'], ['a-b-c']],
  [[k.string(), ':', k.integer().min(1).max(65535)], ['::1:80'], ['a:0', 'a:65536']],
  [[], [''], ['a']],
])('parts %#', (parts, good, bad) => {
  expect(accepted(k.templateLiteral(parts), [...good, ...bad])).toEqual(good);
});

test('the issue names the template', () => {
  expect(issuesOf(k.templateLiteral([k.number(), 'px']), 'a')).toMatchObject([
    { code: 'invalid_format', message: 'Expected text of the form <number>px', params: { template: '${number}px' } },
  ]);
});

test('a part that cannot be written, or calls a function, is refused', () => {
  for (const part of [
    k.object({}),
    k.date(),
    k.string().trim(),
    k.string().refine(() => true),
    undefined,
    {},
    Symbol(),
  ])
    expect(() => k.templateLiteral([part])).toThrow(SchemaError);
});

test('it agrees with a search of every split, where a regular expression is too risky to use', () => {
  const random = new Random(1);
  const options = [
    [k.string(), /^.*$/],
    [k.string().min(2), /^..+$/],
    [k.integer(), /^-?\d+$/],
    [k.enum(['a', 'a1']), /^a1?$/],
    ['-', /^-$/],
  ];
  const splits = ([first, ...rest], text) =>
    first
      ? [...text, ''].some((_, end) => first[1].test(text.slice(0, end)) && splits(rest, text.slice(end)))
      : text === '';
  for (let round = 0; round < 300; round++) {
    const parts = [
      ...random.list(1, 4, () => random.pick(options)),
      ...Array(4).fill(options[0]),
      random.pick(options),
    ];
    const text = random.list(0, 12, () => random.pick(['a', '1', '-'])).join('');
    expect(k.templateLiteral(parts.map(([part]) => part)).is(text)).toBe(splits(parts, text));
  }
});

test('text that would stall a regular expression gets its answer', () => {
  const text = '1'.repeat(100_000);
  for (const part of [k.string(), k.string().min(1)]) {
    const schema = k.templateLiteral([part, k.number(), part, k.number(), part, '!']);
    expect([text, `${text}!`].map(schema.is)).toEqual([false, true]);
  }
  expect(k.templateLiteral([k.string(), k.string().email(), k.string()]).is(text)).toBe(false);
});
