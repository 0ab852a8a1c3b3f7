import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, withJsonSchema } from '@kit/json-schema';
import { parseSource } from '@kit/source';
import { describe, expect, test } from 'vitest';
import { at } from '../testing/cursor.js';

const Pet = k.union([
  k.object({ type: k.literal('cat'), lives: k.integer(), coat: k.enum(['tabby', 'black']) }).describe('Purrs'),
  k.object({ type: k.literal('dog'), breed: k.string(), coat: k.enum(['wiry', 'curly']) }),
]);
const Home = k.object({
  name: k.string(),
  mode: k.enum(['fast', 'safe']).default('safe'),
  server: k.object({ port: k.integer(), tls: k.object({ on: k.boolean() }) }),
  pets: k.array(Pet),
  days: k.array(k.enum(['sat', 'sun'])),
});
const ALL = 'name mode server pets days';

describe.each([
  [
    'json',
    [
      ['{‸}', ALL],
      ['{‸', ALL],
      ['{ "name": "a", "‸" , "days": [] }', 'mode server pets'],
      ['{ "na‸, "mode": "fast" }', 'name server pets days'],
      ['{\n"name": "a"\n‸\n"mode": oops,, }', 'server pets days'],
      ['{ "mode": ‸ }', 'fast safe'],
      ['{ "mode": "‸', 'fast safe'],
      ['{ "name":\n"mode": ‸\n"days": [] }', 'fast safe'],
      ['{ "days": ["sat", ‸] }', 'sat sun'],
      ['{ "days": ["sat",\n"mode": ‸ }', 'fast safe'],
      ['{ "server": { "tls": { "on": ‸', 'true false'],
      ['{ "pets": [{ "type": "cat" }, { ‸, "type": "dog" }] }', 'breed coat'],
      ['{ "pets": [{ "coat": ‸, "type": "dog" }] }', 'wiry curly'],
      ['{ "name": "{ \\" ‸" }', ''],
      ['{ "name": "a"‸ }', ''],
      ['{ "other": { ‸ } }', ''],
      ['{ "__proto__": { "mode": 1 }, ‸ }', ALL],
    ],
  ],
  [
    'jsonc',
    [
      ['{ /* "name": 1, */ // "mode": 1\n ‸ }', ALL],
      ['{ // ‸\n }', ''],
    ],
  ],
  ['json5', [["{ pets: [{ type: 'cat', ‸ }] }", 'lives coat']]],
  ['jsonl', [['{ "name": "a" }\n{ "mode": "fast", ‸\n{ "days": [] }', 'name server pets days']]],
  [
    'yaml',
    [
      ['‸', ALL],
      ['name: a\nmo‸\ndays: []', 'mode server pets'],
      ['mode: ‸ # note', 'fast safe'],
      ['name: a\r\nmode: "‸"\r\n', 'fast safe'],
      ['server:\n  ‸\nname: a', 'port tls'],
      ['server:\n  po‸\n  tls: {}', 'port'],
      ['server:\n  tls:\n    on: true\n  ‸', 'port'],
      ['server:\n  prot\n  tls:\n    on: ‸', 'true false'],
      ['days:\n- sat\n- ‸', 'sat sun'],
      ['days:\n- sat\n‸', 'name mode server pets'],
      ['pets:\n  - type: cat\n  - ‸\n    type: dog', 'breed coat'],
      ['pets:\n- type: cat\n  ‸\n- type: dog', 'lives coat'],
      ['pets:\n- ‸', 'type lives coat breed'],
      ['pets: [{ type: dog, coat: ‸ }]', 'wiry curly'],
      ['days: [sat,\nserver: { port: 1\nmode: ‸', 'fast safe'],
      ['x: &base\n  type: dog\npets:\n- <<: *base\n  coat: ‸', 'wiry curly'],
      ['name: a\n---\nmode: fast\n‸\n---\ndays: []', 'name server pets days'],
      ['name: |\n  mode: ‸', ''],
      ['name: >-\n  mode: fast\n\n  more\n‸', 'mode server pets days'],
      ['name: a\n  ‸', ''],
      ['# mode: ‸', ''],
    ],
  ],
  [
    'toml',
    [
      ['‸', ALL],
      ['name = "a\nmo‸\n[server]', 'mode pets days'],
      ['name =\nmode = ‸', 'fast safe'],
      ['days = [\n  "sat", # one\n  "‸"\n]', 'sat sun'],
      ['days = ["sat",\nmode = ‸', 'fast safe'],
      ['[‸', 'server pets'],
      ['[server]\n[server.‸]', 'tls'],
      ['[server]\nport = 1\n‸', 'tls'],
      ['server.‸', 'port tls'],
      ['"server" . tls.on = ‸', 'true false'],
      ['server = { port = 1, ‸ }', 'tls'],
      ['[[pets]]\ntype = "cat"\n[[pets]]\n‸\ntype = "dog"', 'breed coat'],
      ['name = """\nmode = ‸\n"""', ''],
      ["name = '''\n[server]\n'''\n‸", 'mode server pets days'],
    ],
  ],
])('%s', (format, rows) => {
  test.each(rows)('%j offers %j', (text, labels) => {
    expect(at(Home, format, text).labels.join(' ')).toBe(labels);
  });
});

test.each([
  ['json', '{ ‸ }', 'name', '{ "name": "‸" }'],
  ['json', '{ "se‸"\n"name": "" }', 'server', '{ "server": {‸},\n"name": "" }'],
  ['json', '{ "n‸ame": 1 }', 'name', '{ "name"‸: 1 }'],
  ['json', '{ "n‸mode": 1 }', 'name', '{ "name": "‸", "mode": 1 }'],
  ['json', '{ "n‸"mode": 1 }', 'name', '{ "name": "‸", "mode": 1 }'],
  ['json', '{ "days": ["su‸sat"] }', 'sun', '{ "days": ["sun"‸, "sat"] }'],
  ['json', '{ "server": ‸\n"name": "" }', '{}', '{ "server": {‸},\n"name": "" }'],
  ['json', '{ "name": ""\n‸ }', 'days', '{ "name": "",\n"days": [‸] }'],
  ['json', '{ "mode": "f‸safe" }', 'fast', '{ "mode": "fast‸safe" }'],
  ['json', '{ "na‸, "mode": 1 }', 'name', '{ "name": "‸", "mode": 1 }'],
  ['json', '{ "mode": \'f‸\' }', 'fast', '{ "mode": "fast"‸ }'],
  ['json', '{ "pets": [{ "lives": 9, ‸ }] }', 'type', '{ "pets": [{ "lives": 9, "type": "cat"‸ }] }'],
  ['yaml', 'se‸', 'server', 'server:\n  ‸'],
  ['yaml', 'pe‸', 'pets', 'pets:\n  - ‸'],
  ['yaml', 'server:\n  t‸', 'tls', 'server:\n  tls:\n    ‸'],
  ['yaml', 'server: { t‸ }', 'tls', 'server: { tls: {‸} }'],
  ['yaml', 'mode: f‸ # note', 'fast', 'mode: fast‸ # note'],
  ['yaml', 'mode: ‸# note', 'fast', 'mode: fast‸ # note'],
  ['yaml', 'days: [su‸sat]', 'sun', 'days: [sun‸, sat]'],
  ['yaml', 'days:\n  - su‸sat', 'sun', 'days:\n  - sun‸\n  - sat'],
  ['yaml', 'mo‸name: a', 'mode', 'mode: ‸\nname: a'],
  ['yaml', 'pets:\n- l‸type: cat', 'lives', 'pets:\n- lives: ‸\n  type: cat'],
  ['yaml', 'server:\n    t‸', 'tls', 'server:\n    tls:\n        ‸'],
  ['yaml', "mode: '‸'", 'fast', "mode: 'fast'‸"],
  ['toml', 'da‸', 'days', 'days = [‸]'],
  ['toml', 'mode = f‸', 'fast', 'mode = "fast"‸'],
  ['toml', '[[p‸]]', 'pets', '[[pets‸]]'],
  ['toml', '[p‸]', 'pets', '[[pets‸]]'],
  ['toml', '[p‸\nname = "a"', 'pets', '[[pets‸]]\nname = "a"'],
  ['toml', '[s‸', 'server', '[server‸]'],
  ['toml', 'mo‸name = "a"', 'mode', 'mode = ‸\nname = "a"'],
  ['toml', '‸[server]', 'name', 'name = "‸"\n[server]'],
])('in %s, %j with %s becomes %j', (format, text, label, expected) => {
  expect(at(Home, format, text).accept(label)).toBe(expected);
});

test.each([
  ['json', '{‸}', '{"a": ‸}'],
  ['json5', '{‸}', "{a: '‸'}"],
  ['yaml', '‸', 'a: ‸'],
  ['yaml', "{'‸'}", '{a: [‸]}'],
  ['toml', '‸', "a = '‸'"],
])('any key or value reads back as itself in %s: %s', async (format, forKey, forValue) => {
  const read = async (text) => (await parseSource(text.replace('‸', ''), format)).documents[0]?.value;
  for (const odd of ['', 'a b', 'a: b', 'a.b', 'a-b', '#', '1.10', 'null', 'on', "it's", '"\\', '${1:x}', '\n\x7f']) {
    expect(await read(at(k.object({ [odd]: k.literal(1) }), format, forKey).accept(odd))).toEqual({ [odd]: 1 });
    const value = k.union([k.literal(odd), k.array(k.literal(odd))]);
    const { a } = await read(at(k.object({ a: value }), format, forValue).accept(odd));
    expect([a].flat()).toEqual([odd]);
  }
});

test('a key that holds an object or a list leads on to what may be in it', () => {
  const onward = (format, text) => at(Home, format, text).suggestions.filter(({ goesOn }) => goesOn);
  for (const marked of [onward('json', '{‸}'), onward('yaml', '‸'), onward('toml', '‸')])
    expect(marked.map(({ label }) => label)).toEqual(['mode', 'server', 'pets', 'days']);
});

test('a header with two brackets offers lists of tables, and the tables on the way to one', () => {
  const schema = k.object({ home: Home, owner: k.object({ name: k.string() }) });
  expect(at(schema, 'toml', '[[‸]]').labels).toEqual(['home']);
  expect(at(schema, 'toml', '[[‸]]').accept('home')).toBe('[[home.‸]]');
  expect(at(schema, 'toml', '[home.p‸]').accept('pets')).toBe('[[home.pets‸]]');
});

test('values are offered behind a conversion that only tidies text', () => {
  const Level = k.enum(['low', 'high']);
  const labels = (a) => at(k.object({ a }), 'yaml', 'a: ‸').labels;
  expect(labels(k.string().trim().toLowerCase().pipe(Level))).toEqual(['low', 'high']);
  expect(
    labels(
      k
        .string()
        .transform((text) => text.slice(1))
        .pipe(Level),
    ),
  ).toEqual([]);
});

describe('a union', () => {
  test('offers a name once where it may be a key or a value', () => {
    const On = k.union([k.enum(['push', 'fork']), k.object({ push: k.object({}), cron: k.string() }).partial()]);
    expect(at(k.object({ on: On }), 'yaml', 'on:\n  ‸').labels).toEqual(['push', 'cron', 'fork']);
  });

  const labels = (schema, text) => at(schema, 'yaml', text).labels;

  test('offers every tag with the description of its branch, whatever the other keys say', () => {
    const { suggestions } = at(Pet, 'yaml', 'breed: pug\ntype: d‸og');
    expect(suggestions.map(({ label, about }) => [label, about.description])).toEqual([
      ['cat', 'Purrs'],
      ['dog', undefined],
    ]);
  });

  test('without a tag goes by the keys that are there, even if their values are wrong', () => {
    const Source = k.union([
      k.string(),
      k.object({ url: k.string(), method: k.enum(['GET']) }),
      k.object({ path: k.string(), watch: k.boolean() }),
    ]);
    expect(labels(Source, 'method: oops\n‸')).toEqual(['url']);
    expect(labels(Source, 'path: a\n‸')).toEqual(['watch']);
    expect(labels(Source, 'url: a\nwatch: ‸')).toEqual(['true', 'false']);
  });

  test('follows a nested tag, and one that is not text', () => {
    const Event = k.union([1, 2].map((v) => k.object({ meta: k.object({ v: k.literal(v) }), [`k${v}`]: k.string() })));
    expect(labels(Event, 'meta:\n  v: 2\n‸')).toEqual(['k2']);
    expect(labels(Event, 'meta:\n  v: ‸')).toEqual(['1', '2']);
  });

  test('is seen through recursion, coercion, conversions and structured output', () => {
    const Tree = k.object({ kids: k.array(k.lazy(() => Tree)), pet: Pet.nullable() });
    expect(labels(Tree, 'kids:\n- kids:\n  - pet:\n      type: cat\n      ‸')).toEqual(['lives', 'coat']);
    const Owner = k.object({ pet: Pet });
    for (const schema of [
      coerce(Owner),
      Owner.transform(String),
      withJsonSchema(Owner, { target: 'structured-output' }),
    ])
      expect(labels(schema, 'pet:\n  type: dog\n  ‸')).toEqual(['breed', 'coat']);
  });
});

test('null is offered beside other values, except in TOML, and in quotes only text is', () => {
  const schema = k.object({ a: k.boolean().nullable(), b: k.string().nullable() });
  expect(at(schema, 'yaml', 'a: ‸').labels).toEqual(['true', 'false', 'null']);
  expect(at(schema, 'toml', 'a = ‸').labels).toEqual(['true', 'false']);
  expect(at(schema, 'yaml', 'a: "‸"').labels).toEqual([]);
  expect(at(schema, 'yaml', 'b: ‸').labels).toEqual([]);
});

test('records offer their listed keys, and tuples go by position', () => {
  const schema = k.record(k.enum(['x', 'y']), k.tuple([k.literal('a'), k.enum(['b', 'c'])]));
  expect(at(schema, 'yaml', 'x: []\n‸').labels).toEqual(['y']);
  expect(at(schema, 'yaml', 'x: [a, ‸]').labels).toEqual(['b', 'c']);
});

test('an imported schema follows its conditions, references and patterns', () => {
  const schema = fromJsonSchema({
    properties: { os: { enum: ['linux', 'mac'] }, arch: { enum: ['x64', 'arm'] }, old: false },
    patternProperties: { '^x-': { $ref: '#' } },
    if: { properties: { os: { const: 'mac' } }, required: ['os'] },
    then: { properties: { arch: { const: 'arm' }, xcode: { type: 'string' } } },
    else: { properties: { distro: { type: 'string' } } },
  });
  expect(at(schema, 'yaml', 'os: mac\n‸').labels).toEqual(['arch', 'xcode']);
  expect(at(schema, 'yaml', 'os: mac\narch: ‸').labels).toEqual(['arm']);
  expect(at(schema, 'yaml', 'os: ‸').labels).toEqual(['linux', 'mac']);
  expect(at(schema, 'yaml', 'x-a:\n  os: linux\n  ‸').labels).toEqual(['arch', 'distro']);
});

test.each([
  ['jsonc', '{ "pets": [{ "type": "cat", "coat": "a\\"b" }], /* c */ "server": { "port": 1 } }'],
  ['yaml', "---\npets:\n- &a {type: cat, coat: 'a''b'}\n- *a\n- - ? x\nname: |\n  t\nserver: !x\n  port: [1] # c"],
  ['toml', 'name = """a\\""""\nserver.tls = { on = true }\n[[pets]]\ntype = \'cat\' # c\n[pets.a]\ndays = [[1]]'],
])('any stretch of %s may be missing, and the word still lies around the cursor on one line', (format, whole) => {
  const strays = [];
  for (let from = 0; from <= whole.length; from++)
    for (const to of [from, from + 1, from + 4, whole.length]) {
      const [head, tail] = [whole.slice(0, from), whole.slice(to)];
      const { labels, accept } = at(Home, format, `${head}‸${tail}`);
      const text = labels.length > 0 ? accept(labels[0]) : head + tail;
      if (!text.startsWith(head.slice(0, head.lastIndexOf('\n') + 1)) || !text.endsWith(/\n[^]*/.exec(tail)?.[0] ?? ''))
        strays.push(`${head}‸${tail}`);
    }
  expect(strays).toEqual([]);
});

test.each([
  ['json', '['],
  ['json', '{"a":'],
  ['yaml', '- '],
  ['toml', 'a.'],
])('endless nesting in %s (%s) gives nothing', (format, level) => {
  expect(at(Home, format, `${level.repeat(20_000)}‸`).labels).toEqual([]);
});
