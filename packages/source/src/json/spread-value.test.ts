import { expect, test } from 'vitest';
import { parseSource, streamSource } from '../index.js';
import { describeError } from '../testing/read.js';

const RECORDS = [{ a: 1 }, { a: [2] }];

async function byteByByte(text) {
  async function* chunks() {
    for (const byte of Buffer.from(text)) yield Uint8Array.of(byte);
  }
  const found = { documents: [], errors: [] };
  for await (const { documents, errors } of streamSource(chunks(), 'jsonl')) {
    found.documents.push(...documents);
    found.errors.push(...errors);
  }
  return found;
}

test.each([
  [JSON.stringify(RECORDS, null, 2), 'array'],
  ['[\r\n{"a":1},\r\n{"a":2}\r\n]', 'array'],
  ['[{"a":1},\n\n{"a":2}]', 'array'],
  ['[{\n\t"a": 1\n}]', 'array'],
  ['[[1],\n [2]]', 'array'],
  ['[[1],\n[2],\n[3]]', 'array'],
  [RECORDS.map((record) => JSON.stringify(record, null, 2)).join('\n'), 'object'],
])('%j gets one error', async (text, kind) => {
  for (const { documents, errors } of [await parseSource(`\n${text}`, 'jsonl'), await byteByByte(`\n${text}`)]) {
    expect(documents).toEqual([]);
    expect(errors.map(describeError)).toEqual(['2:1 invalid_syntax']);
    expect(errors[0].message).toContain(`JSON ${kind} spread over several lines`);
  }
});

test.each(['{"a":\n{"a":1}\n{"a":2}', '[1,\n[1,2]\n[3]', '{\n{}\n{}', '{"a":\n"x"\n1', '[\n[1]\n[2]'])(
  'in %j, a first record that is cut short spares the others',
  async (text) => {
    for (const { documents, errors } of [await parseSource(text, 'jsonl'), await byteByByte(text)]) {
      expect([errors.length, documents.length]).toEqual([1, 2]);
    }
  },
);
