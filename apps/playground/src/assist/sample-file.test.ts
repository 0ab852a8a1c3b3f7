import * as k from '@kit/fluent';
import { parseSource } from '@kit/source';
import { expect, test } from 'vitest';
import { sampleFile } from './sample-file.js';

const Order = k.object({
  day: k.string().isoDate().toDate(),
  answer: k.enum(['no', '1.0', 'a: b']),
  note: k.string().nullable(),
  total: k.coerce.bigint(),
  lines: k.array(k.object({ count: k.integer().min(1), gift: k.boolean().optional() })).min(1),
});

test.each(['json', 'jsonc', 'yaml', 'toml'])('a sample in %s is valid as it is read back', async (format) => {
  for (let count = 0; count < 10; count++) {
    const { documents } = await parseSource((await sampleFile(Order, format)).sample, format);
    expect(Order.validate(documents[0].value).issues).toBeUndefined();
  }
});

test.each([
  ['json', k.object({ tags: k.set(k.string()) }), /^Found no valid data that JSON can hold\. tags: Expected/],
  ['toml', k.object({ a: k.null() }), /TOML can hold\. a: /],
  ['toml', k.array(k.string()), /TOML can hold\.$/],
])('what %s cannot hold is a failure', async (format, schema, message) => {
  expect(await sampleFile(schema, format)).toEqual({ failure: { message: expect.stringMatching(message) } });
});

test('async checks are not run', async () => {
  const schema = k.object({ a: k.literal(1).refineAsync(() => expect.unreachable()) });
  expect(await sampleFile(schema, 'yaml')).toEqual({ sample: 'a: 1\n' });
});
