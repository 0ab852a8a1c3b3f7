import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import en from '@kit/locales/en';
import { Random } from '@kit/testing';
import { describe, expect, it } from 'vitest';
import { CASES, TYPE_CASES } from '../testing/every-issue.js';
import { SchemaMaker } from '../testing/random-schemas.js';

const packages = resolve(import.meta.dirname, '../../../../packages');
const tags = readdirSync(join(packages, 'locales/src')).flatMap((file) => /^(\w+)\.ts$/.exec(file)?.[1] ?? []);
const load = async (tag) => (await import(join(packages, `locales/src/${tag}.ts`))).default;

const known = new Map();
function issuesIn(messages) {
  const issuesOf = ([schema, input, options]) => schema.validate(input, { ...options, messages }).issues ?? [];
  if (!known.has(messages)) known.set(messages, CASES.flatMap(issuesOf));
  return known.get(messages);
}
const textsIn = (messages) => issuesIn(messages).map(({ message }) => message);
const builtIn = issuesIn(undefined);

/** The source of every package that makes issues, without the tools that only describe them. */
const source = ['core', 'fluent', 'sugar', 'rules', 'class', 'variant', 'json-schema']
  .flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true })
      .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file) && !/^export|inspect|direction/.test(file))
      .map((file) => readFileSync(join(packages, name, 'src', file), 'utf8')),
  )
  .join('\n');
const named = (...patterns) =>
  new Set(patterns.flatMap((pattern) => [...source.matchAll(pattern)].map((match) => match[1])));

describe('the list of every issue', () => {
  it('has only inputs that fail', () => {
    const passing = CASES.filter(([schema, input, options]) => schema.validate(input, options).ok);
    expect(passing.map(([schema]) => String(schema))).toEqual([]);
  });

  it('has each code in the source, and so has a locale', () => {
    const codes = named(/(?:\b(?:problem|verbatim)\(\s*|\bcode(?::| =) )'(\w+)'/g, /'([a-z]+(?:_[a-z]+)+)'/g);
    expect(new Set(builtIn.map(({ code }) => code))).toEqual(codes);
    expect(new Set(Object.keys(en))).toEqual(codes);
  });

  it('has each format in the source', () => {
    const formats = named(
      /(?:\b(?:format|patternFormat|affix)\(\s*|\bformat: )'([\w-]+)'/g,
      /\bpartial\(\s*'\w+',\s*'\w+',\s*'(\w+)'/g,
      // The tables of the importer and of the encoder.
      /^ {2}'?([\w-]+)'?: \['[^']+', is\w+\]/gm,
      /^ {2}\w+: \['(\w+)', '[^' ]* [^']*'\]/gm,
    );
    expect(new Set(builtIn.flatMap(({ params }) => params.format ?? []))).toEqual(formats);
  });

  it('has each type, and a locale has a word for it', () => {
    expect(TYPE_CASES.length).toBeGreaterThan(15);
    const vague = TYPE_CASES.filter(
      ([schema, input]) => schema.validate(input, { messages: en }).issues[0].message === 'This value is not valid',
    );
    expect(vague.map(([schema]) => String(schema))).toEqual([]);
  });
});

/** Names and examples that are the same in every language. */
const UNIVERSAL =
  /JSON(?: Pointer)?|UUID(?:v4)?|ULID|CUID|NanoID|JWT|Base64|Unicode|CIDR|IP(?:v[46])?|MAC|UR[IL]|IRI|RFC|UTC|[kMG]B|P1DT12H|#ff8800|https:|ftp:|image\/\*|\/a\b|\{b\}|\b[AFZ]\b|T09|00Z/g;
const ENGLISH =
  /(?<!\p{L})(?:expected|received|required|invalid|must|the|of|or|at|least|string|number|integer|boolean|array|object|null|undefined|never|value|key|length|now|days?|months?|years?|variant)(?!\p{L})/iu;
const OTHER_SCRIPTS = ['ar', 'hi', 'ja', 'ko', 'ru', 'zh'];

it('there are thirteen locales, and the package exports each', () => {
  const { exports } = JSON.parse(readFileSync(join(packages, 'locales/package.json'), 'utf8'));
  expect(tags.join(' ')).toBe('ar de en es fr hi it ja ko pt ru tr zh');
  expect(Object.keys(exports)).toEqual([...tags.map((tag) => `./${tag}`), './package.json']);
});

describe.each(tags)('%s', (tag) => {
  it('words every issue, and changes nothing else', async () => {
    const issues = issuesIn(await load(tag));
    const facts = ({ message, ...rest }) => rest;
    expect(issues.map(facts)).toEqual(builtIn.map(facts));
    expect(issues.filter(({ message }, index) => message === builtIn[index].message)).toEqual([]);
    expect(issues.filter(({ message }) => /\{\w{2,}\}|undefined|NaN|\[object|\p{Bidi_C}/u.test(message))).toEqual([]);
  });

  if (tag === 'en') return;

  it('has no English', async () => {
    const english = textsIn(en);
    const pattern = OTHER_SCRIPTS.includes(tag) ? /[a-z]/i : ENGLISH;
    const texts = textsIn(await load(tag));
    expect(texts.filter((text, index) => text === english[index] || pattern.test(text.replace(UNIVERSAL, '')))).toEqual(
      [],
    );
  });

  it('tells apart all that English does', async () => {
    const english = textsIn(en);
    const texts = textsIn(await load(tag));
    expect(texts.filter((text, index) => english[texts.indexOf(text)] !== english[index])).toEqual([]);
  });
});

it('no issue of a random schema keeps a built-in text', async () => {
  const messages = await load('ja');
  const kept = new Set();
  let seen = 0;
  for (let seed = 0; seed < Number(process.env.KIT_RUNS ?? 150); seed++) {
    const { schema, value } = new SchemaMaker(seed, false).any(2);
    const random = new Random(seed);
    for (const input of [null, '?', {}, ...random.list(5, 5, () => value(random))])
      for (const { message } of schema.validate(input, { messages }).issues ?? []) {
        seen++;
        if (/Expected|Required|Invalid|Unknown key|Could not/.test(message)) kept.add(`seed ${seed}: ${message}`);
      }
  }
  expect(seen).toBeGreaterThan(300);
  expect(kept).toEqual(new Set());
});
