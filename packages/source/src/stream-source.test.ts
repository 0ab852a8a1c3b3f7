import { expect, test } from 'vitest';
import { streamSource } from './index.js';
import { describeError } from './testing/read.js';

async function* inChunks(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function collect(chunks, format = 'jsonl') {
  const found = { values: [], errors: [] };
  for await (const { documents, errors } of streamSource(chunks, format)) {
    for (const each of documents) found.values.push([each.locate({ path: [] }).start.line, each.value]);
    found.errors.push(...errors.map(describeError));
  }
  return found;
}

// U+0A0D holds the bytes of both line breaks in UTF-16.
const TEXT = '\uFEFF"😀\u0A0D"\r\n\r\n{oops\n\uFEFF2\r{"a":1,"a":2}\n[3]';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-16', Buffer.from(TEXT, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(TEXT, 'utf16le').swap16()],
])('lines in %s read the same wherever the chunks are cut', async (_name, bytes) => {
  for (let size = 1; size <= bytes.length; size++) {
    const { values, errors } = await collect(inChunks(bytes, size));
    expect(values).toEqual([
      [1, '😀\u0A0D'],
      [4, 2],
      [6, [3]],
    ]);
    expect(errors[0]).toBe('3:2 invalid_syntax');
    expect(errors[1]).toMatch(/^5:\d duplicate_key/);
  }
});

test('a line in a legacy code page does not stop the others', async () => {
  const { values, errors } = await collect(inChunks(Buffer.from('"é é"\n2\n "ü"', 'latin1'), 100));
  expect(values).toEqual([[2, 2]]);
  expect(errors).toEqual(['1:2 invalid_encoding', '3:3 invalid_encoding']);
});

test('a stream of blank lines is an empty file', async () => {
  expect((await collect(inChunks(Buffer.from('\n\n\n\n\n\n'), 2))).errors).toEqual(['1:1 empty_file']);
});

test.each([
  ['jsonl', '2:1 too_large'],
  ['yaml', '1:1 too_large'],
])('an endless %s stream is refused', async (format, error) => {
  async function* endless() {
    yield Buffer.from('1234\n');
    for (;;) yield Buffer.alloc(2 ** 20, 'x');
  }
  expect((await collect(endless(), format)).errors).toEqual([error]);
});
