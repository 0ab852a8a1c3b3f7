import { expect, test } from 'vitest';
import { parseSource } from './index.js';

const read = (input) => parseSource(input, 'markdown');
const placeOf = ({ start }) => `${start.line}:${start.column}`;

test.each([
  ['---\ntitle: Hi\n---\n# a: [\n---\nb: 1\n', '2:8'],
  ['\uFEFF--- \r\n# note\r\ntitle:  Hi\r\n...\r\ntext', '3:9'],
  ['---\rtitle: Hi\r---', '2:8'],
  ['+++\n\ntitle = "Hi"\n+++\n---\n', '3:9'],
  ['---json\n{ "title": "Hi" }\n---\n', '2:12'],
  [Buffer.from('---\ntitle: Hi\n---\ncafé', 'latin1'), '2:8'],
  [Buffer.from('\uFEFF---\ntitle: Hi\n---\n', 'utf16le'), '2:8'],
])('%j has a title, at %s', async (input, place) => {
  const { documents, errors } = await read(input);
  expect([errors, documents.map(({ value }) => value)]).toEqual([[], [{ title: 'Hi' }]]);
  expect(placeOf(documents[0].locate({ path: ['title'] }))).toBe(place);
});

test.each(['', '# Hi\n\n---\na: 1\n---\n', '---\n---\ntext', '---\n# note\n---', '\n---\ntext', '----\na: 1\n----'])(
  '%j has no keys',
  async (text) => {
    const { documents, errors } = await read(text);
    expect([errors, documents.map(({ value }) => value)]).toEqual([[], [{}]]);
    expect(placeOf(documents[0].locate({ path: ['title'] }))).toBe('1:1');
  },
);

test.each([
  ['---\ntitle: Hi\n\ntext', '1:1', /never closed/],
  ['+++\na = 1\n---\n', '1:1', /a line of \+\+\+/],
  ['\n---\ntitle: Hi\n---\n', '2:1', /very start/],
  ['---js\n{ a: run() }\n---\n', '1:1', /only as YAML/],
  ['---\na: 1\na: 2\n---\n', '3:1', /twice/],
  [Buffer.from('---\na: café\n---\n', 'latin1'), '2:7', /UTF-8/],
])('%j is refused at %s', async (input, place, message) => {
  const { documents, errors } = await read(input);
  expect([documents, errors.map(({ range }) => placeOf(range))]).toEqual([[], [place]]);
  expect(errors[0].message).toMatch(message);
});
