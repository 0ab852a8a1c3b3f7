// Completion, quick fixes and `kit check` agree, on random schemas and files in each format.
import * as k from '@kit/fluent';
import { parseSource } from '@kit/source';
import { Random } from '@kit/testing';
import { tagged } from '@kit/variant';
import { dump } from 'js-yaml';
import { stringify } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { at, checked } from '../testing/cursor.js';

const RUNS = Number(process.env.KIT_RUNS ?? 12);
const KEYS = ['server', 'timeout', 'features', 'log-level', 'max size', 'region', 'outputs'];
const WORDS = ['metrics', 'tracing', 'eu west', 'debug: all', 'v1.20', 'disabled'];

function some(random, items) {
  const start = random.below(items.length);
  return random.list(1, 3, (index) => items[(start + index) % items.length]);
}

/** A schema, and a function that makes valid data for it. */
function objectOf(random, depth) {
  const fields = some(random, KEYS).map((key) => ({ key, optional: random.oneIn(3), ...valueOf(random, depth + 1) }));
  const shape = fields.map(({ key, optional, schema }) => [key, optional ? schema.optional() : schema]);
  const schema = k.object(Object.fromEntries(shape));
  const given = () => fields.filter(({ optional }) => !optional || random.oneIn(2));
  return {
    schema: random.oneIn(3) ? schema : schema.strict(),
    make: () => Object.fromEntries(given().map(({ key, make }) => [key, make()])),
  };
}

function valueOf(random, depth) {
  const kind = random.pick(['enum', 'enum', 'boolean', ...(depth < 3 ? ['list', 'list', 'object', 'tagged'] : [])]);
  if (kind === 'boolean') return { schema: k.boolean(), make: () => random.oneIn(2) };
  if (kind === 'object') return objectOf(random, depth);
  if (kind === 'enum') {
    const words = some(random, WORDS);
    return { schema: k.enum(words), make: () => random.pick(words) };
  }
  if (kind === 'list') {
    const { schema, make } = valueOf(random, depth + 1);
    return { schema: k.array(schema), make: () => random.list(1, 2, make) };
  }
  const cases = { stream: objectOf(random, depth), batch: objectOf(random, depth) };
  return {
    schema: tagged('kind', { stream: cases.stream.schema, batch: cases.batch.schema }),
    make: () => ((kind) => ({ kind, ...cases[kind].make() }))(random.pick(['stream', 'batch'])),
  };
}

const pretty = (value) => JSON.stringify(value, undefined, 2);
const WRITERS = [
  ['json', pretty],
  ['jsonl', (value) => `${JSON.stringify(value)}\n`],
  ['jsonc', (value) => `// note\n${pretty(value).replaceAll(',\n', ', /* note */\n')}`],
  [
    'json5',
    (value) =>
      pretty(value)
        .replace(/"(\w+)":/g, '$1:')
        .replaceAll('"', "'"),
  ],
  ['yaml', (value) => dump(value)],
  ['yaml', (value) => dump(value, { flowLevel: 1, indent: 4 })],
  ['toml', stringify],
];

/** Swaps two letters of a word: at one place, or at all. */
function withSlip(random, text) {
  const words = [...text.matchAll(/[a-z]{4,}/g)].filter(([word]) => !/^(?:true|false|note)$/.test(word));
  if (words.length === 0) return text;
  const { 0: word, index } = random.pick(words);
  const slip = word[0] + word[2] + word[1] + word.slice(3);
  return random.oneIn(2) ? text.replaceAll(word, slip) : text.slice(0, index) + slip + text.slice(index + word.length);
}

/** The text after the cursor, less what a completion writes anew: the end of its own label, and a closing quote. */
function beyondWord(head, tail, label) {
  const cut = [...label].findIndex((_, at) => head.endsWith(label.slice(0, at)) && tail.startsWith(label.slice(at)));
  return tail.slice(cut < 0 ? 0 : label.length - cut).replace(/^["'](?!\w)/, '');
}

function* cases(write) {
  for (let seed = 1; seed <= RUNS; seed++) {
    const random = new Random(seed);
    const { schema, make } = objectOf(random, 0);
    yield { random, schema, text: write(make()) };
  }
}

describe.each(WRITERS)('%s (%#)', (format, write) => {
  test('accepting a completion deletes nothing after the cursor', () => {
    let accepted = 0;
    for (const { random, schema, text } of cases(write))
      for (const offset of random.list(25, 25, () => random.below(text.length + 1))) {
        const [head, tail] = [text.slice(0, offset) + random.pick(['', '', 't', '"']), text.slice(offset)];
        const { labels, accept } = at(schema, format, `${head}‸${tail}`);
        for (const label of labels) {
          const kept = beyondWord(head, tail, label);
          expect(accept(label).replace('‸', '').endsWith(kept), `${head}‸${tail} with ${label}`).toBe(true);
          accepted++;
        }
      }
    expect(accepted).toBeGreaterThan(RUNS);
  });

  test('a value that is completed is valid', async () => {
    let accepted = 0;
    for (const { schema, text } of cases(write))
      for (const { 0: word, index } of text.matchAll(/["']?(?:metrics|tracing|disabled|true|false)["']?/g)) {
        const { labels, accept } = at(schema, format, `${text.slice(0, index)}‸${text.slice(index + word.length)}`);
        expect(labels).toContain(word.replace(/["']/g, ''));
        for (const label of labels) {
          const result = accept(label).replace('‸', '');
          expect(schema.is((await parseSource(result, format)).documents[0]?.value), result).toBe(true);
          accepted++;
        }
      }
    expect(accepted).toBeGreaterThan(0);
  });

  test('a quick fix removes its issue and adds none', async () => {
    const names = (findings) => findings.map(({ code, path }) => `${code} ${path.join('.')}`);
    let mended = 0;
    for (const { random, schema, text } of cases(write))
      for (const wrong of [withSlip(random, text), withSlip(random, withSlip(random, text))]) {
        const before = await checked(schema, format, wrong);
        for (const { result, title } of before.fixes) {
          const after = await checked(schema, format, result);
          // A misspelt key hides what is wrong in its value.
          const key = /^Change ".+" to "(.+)"$/.exec(title)?.[1];
          const left = after.findings.filter(({ path }) => !path.includes(key));
          expect(names(before.findings), wrong).toEqual(expect.arrayContaining(names(left)));
          expect(left.length, wrong).toBeLessThan(before.findings.length);
          if (result === text) mended++;
        }
      }
    expect(mended).toBeGreaterThan(RUNS / 4);
  });
});
