import { describe, expect, test } from 'vitest';
import { parseSource, streamSource } from './index.js';

const FILES = {
  json: (number) => `{"s": "9007199254740993",\n"a": [${number}, ${number}]}`,
  jsonc: (number) => `// 9007199254740993\n[${number}, ${number},]`,
  json5: (number) => `['9007199254740993', /* 1e999 */\n${number}, ${number}]`,
  jsonl: (number) => `"9007199254740993"\n${number}\n${number}`,
  yaml: (number) => `9007199254740993: "9007199254740993"\na: ${number}\n---\n${number}`,
  toml: (number) => `9007199254740993 = "9007199254740993" # 1e999\na = [${number}, ${number}]`,
};

async function warned(text, format) {
  const { errors, warnings } = await parseSource(text, format);
  expect(errors).toEqual([]);
  return warnings.map(({ code, range: { start, end } }) => [code, start.line, text.slice(start.offset, end.offset)]);
}

describe.each(Object.entries(FILES))('%s', (format, file) => {
  test.each(['9007199254740993', '-12345678901234567890', '0.1234567890123456789', '1e400', '1.5e-400'])(
    'warns once, at the first %s',
    async (number) => {
      expect(await warned(file(number), format)).toEqual([['lost_digits', 2, number]]);
    },
  );

  test.each([
    '9007199254740992',
    '1152921504606846976',
    '0.30000000000000004',
    '0.10000000000000001',
    '1.50000000000000000000',
    '1e300',
    '5e-324',
    '0e999',
  ])('%s loses nothing', async (number) => {
    expect(await warned(file(number), format)).toEqual([]);
  });
});

test.each([
  ['toml', '9_007_199_254_740_993'],
  ['toml', '0x20000000000001'],
  ['yaml', '0o400000000000000001'],
  ['json5', '+0X20000000000001'],
])('in %s, %s is rounded too', async (format, number) => {
  expect(await warned(FILES[format](number), format)).toEqual([['lost_digits', 2, number]]);
});

test('the value is the nearest number', async () => {
  expect((await parseSource('a = 9007199254740993', 'toml')).documents[0].value).toEqual({ a: 2 ** 53 });
});

test('a stream warns once, however many sources it gives', async () => {
  async function* chunks() {
    for (let line = 0; line < 3; line++) yield Buffer.from('9007199254740993\n');
  }
  const counts = [];
  for await (const { warnings } of streamSource(chunks(), 'jsonl')) counts.push(warnings.length);
  expect(counts).toEqual([1, 0, 0]);
});
