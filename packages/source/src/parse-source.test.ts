import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseSource } from './index.js';
import { errorsOf, valuesOf } from './testing/read.js';

const SAMPLES = {
  json: '{"a": "1",\n"name": "Zoë 😀\uFFFD"}\n',
  jsonc: '{"a": "1", // c\n"name": "Zoë 😀\uFFFD",}\n',
  json5: `{a: '1', // c\nname: "Zoë 😀\uFFFD",}\n`,
  jsonl: '\n{"a": "1", "name": "Zoë 😀\uFFFD"}\n',
  yaml: 'a: "1"\nname: Zoë 😀\uFFFD\n',
  toml: 'a = "1"\nname = "Zoë 😀\uFFFD"\n',
  env: 'a=1\nname=Zoë 😀\uFFFD\n',
};

const SAVED = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'a string with a mark': (text) => `\uFEFF${text}`,
  'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no final newline': (text) => text.trimEnd(),
  'blank lines': (text) => `${text}\n  \n`,
};

describe.each(Object.entries(SAMPLES))('%s', (format, text) => {
  test.each(Object.entries(SAVED))('reads the same with %s', async (_name, save) => {
    const source = await parseSource(save(text), format);
    expect(source.errors).toEqual([]);
    expect(source.documents.map(({ value }) => value)).toEqual([{ a: '1', name: 'Zoë 😀\uFFFD' }]);
    const line = text.split('\n')[1];
    const column = line.search(/"?Zoë/) + 1;
    expect(source.documents[0].locate({ path: ['name'] }).start).toMatchObject({ line: 2, column });
    expect(source.lineText(2)).toBe(line);
  });

  test('points at the first byte of a legacy code page', async () => {
    const bytes = Buffer.from(text.replace(' 😀\uFFFD', ''), 'latin1');
    expect(await errorsOf(bytes, format)).toEqual([`2:${text.split('\n')[1].indexOf('ë') + 1} invalid_encoding`]);
  });

  test.each(['', ' \r\n', '\uFEFF'])('%j is an empty file', async (blank) => {
    if (format === 'toml' || format === 'env') expect(await valuesOf(Buffer.from(blank), format)).toEqual([{}]);
    else expect(await errorsOf(Buffer.from(blank), format)).toEqual(['1:1 empty_file']);
  });

  test('refuses what is too large or binary', async () => {
    expect(await errorsOf(new Uint8Array(64 * 2 ** 20 + 1), format)).toEqual(['1:1 too_large']);
    expect(await errorsOf(Uint8Array.of(0xff, 0xfe, 0, 0, 49, 0, 0, 0), format)).toEqual(['1:1 invalid_encoding']);
  });

  test('a damaged file gives documents or errors, never an exception', async () => {
    const pieces = fc.constantFrom(
      ...'{}[]:,"\'#&*!|>?-=.\\\n\t \0a1',
      '---\n',
      '<<',
      '/*',
      '!!set ',
      '%YAML 1.1\n---\n',
    );
    const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(4), pieces), { maxLength: 8 });
    const property = fc.asyncProperty(edits, async (list) => {
      const damaged = list.reduce((old, [at, cut, piece]) => old.slice(0, at) + piece + old.slice(at + cut), text);
      const { documents, errors } = await parseSource(damaged, format);
      const ranges = [...documents.map((each) => each.locate({ path: ['name'] })), ...errors.map(({ range }) => range)];
      expect(ranges).not.toEqual([]);
      for (const { start, end } of ranges) expect(start.offset).toBeLessThanOrEqual(end.offset);
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

test.each([
  ['json', '{"__proto__": "x"}'],
  ['jsonc', '{"__proto__": "x",}'],
  ['json5', '{__proto__: "x"}'],
  ['yaml', '__proto__: x'],
  ['toml', '__proto__ = "x"'],
  ['env', '__proto__=x'],
])('in %s, __proto__ is a key like any other', async (format, text) => {
  expect(Object.entries((await valuesOf(text, format))[0])).toEqual([['__proto__', 'x']]);
});

test.each([
  ['json', (depth) => '['.repeat(depth) + ']'.repeat(depth)],
  ['json5', (depth) => '['.repeat(depth) + ']'.repeat(depth)],
  ['yaml', (depth) => '['.repeat(depth) + ']'.repeat(depth)],
  ['yaml', (depth) => `${'- '.repeat(depth)}x`],
  ['toml', (depth) => `a = ${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}`],
  ['toml', (depth) => `${'a.'.repeat(depth - 1)}a = 1`],
])('%s nests 256 levels and no more', async (format, nest) => {
  expect(await errorsOf(nest(256), format)).toEqual([]);
  for (const depth of [257, 50_000])
    expect((await parseSource(nest(depth), format)).errors).toMatchObject([{ code: 'too_deep' }]);
});

test('offsets count the byte-order mark of a string, and columns do not', async () => {
  const [document] = (await parseSource('\uFEFF[7]', 'json')).documents;
  expect(document.locate({ path: [0] }).start).toEqual({ offset: 2, line: 1, column: 2 });
});

test('a wrong argument is a TypeError', async () => {
  await expect(parseSource('1', 'xml')).rejects.toThrow('A format is one of json');
  await expect(parseSource(undefined, 'json')).rejects.toThrow('Expected a string');
});

test.each([
  ['```json\n{}\n```', 'json', 'Markdown code fence'],
  ['```yaml\na: 1\n```', 'yaml', 'Markdown code fence'],
  ['a\u00a0= 1', 'toml', 'U+00A0'],
  ['a:\u00a01\nb: 2', 'yaml', 'U+00A0'],
])('the message for %j names the likely cause', async (text, format, cause) => {
  expect((await parseSource(text, format)).errors[0].message).toContain(cause);
});

test.each([
  ['yaml', () => `[${':,'.repeat(2_500_000)}]`],
  ['toml', () => `[${'a.'.repeat(250)}a]\n`.repeat(9000)],
])('%s that would outgrow the heap is refused before it is parsed', async (format, write) => {
  expect((await parseSource(write(), format)).errors).toMatchObject([{ code: 'too_large' }]);
});
