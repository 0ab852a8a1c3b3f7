import { once } from 'node:events';
import { expect, test } from 'vitest';
import { folder } from '../testing/folder.js';

const SCHEMA = {
  type: 'object',
  properties: { name: { type: 'string' }, port: { type: 'integer' }, since: { type: 'string', format: 'date' } },
  required: ['name'],
  additionalProperties: false,
};

const places = ({ stdout }) =>
  JSON.parse(stdout).map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`);

test('an issue shows its place, its path and the underlined line', () => {
  const { kit } = folder({
    's.json': SCHEMA,
    'a.yaml': 'name: 日本\nprot: 1\nsince: "日"\n',
    'b.json': '{ "name": "b" }',
  });
  expect(kit('check --schema s.json a.yaml b.json')).toEqual({
    status: 1,
    stderr: '',
    stdout: `a.yaml:2:1 prot: Unknown key. Did you mean "port"? (unknown_key)
  2 | prot: 1
    | ^^^^

a.yaml:3:8 since: Expected a date such as 2030-01-31 (invalid_format)
  3 | since: "日"
    |        ^^^^

2 issues in 1 of 2 files
`,
  });
  expect(kit('check -s s.json b.json')).toEqual({ status: 0, stdout: '1 file is valid\n', stderr: '' });
});

test('every format is read, and one bad file does not stop the others', () => {
  const { kit } = folder({
    's.json': SCHEMA,
    'd/.env': '# note\nname=a\nport=x\n',
    'd/a.JSON': Buffer.from('\ufeff{\r\n  "port": 1\r\n}', 'utf16le'),
    'd/b.jsonc': '// note\n{ "name": 1, }',
    'd/b.JSON5': "{ name: 'a' }",
    'd/c.jsonl': '{"name":"a"}\n\n{"name":\n{"name":2}',
    'd/d.toml': 'name = "a"\nsince = 2024-02-29\nport = "1"',
    'd/e.yml': '&base { name: a }\n---\n<<: { name: a }\nport: no\n',
    'd/f.json': '',
    'd/g.json': '{"name":"a","name":"b"}',
    'd/h.json': Buffer.from('{"name":"caf\xe9"}', 'latin1'),
  });
  const result = kit('check -s s.json -f json missing.json d/*');
  expect(places(result)).toEqual([
    'd/.env:3:6 invalid_type',
    'd/a.JSON:1:1 required',
    'd/b.jsonc:2:11 invalid_type',
    'd/c.jsonl:3:9 invalid_syntax',
    'd/c.jsonl:4:9 invalid_type',
    'd/d.toml:3:8 invalid_type',
    'd/e.yml:4:7 invalid_type',
    'd/f.json:1:1 empty_file',
    'd/g.json:1:13 duplicate_key',
    'd/h.json:1:13 invalid_encoding',
  ]);
  expect(JSON.parse(result.stdout)[0]).toEqual({
    file: 'd/.env',
    line: 3,
    column: 6,
    path: ['port'],
    code: 'invalid_type',
    message: 'Expected integer, received string',
  });
  expect(result).toMatchObject({ status: 2, stderr: 'kit: missing.json: no such file or directory\n' });
});

test('standard input is JSON unless told otherwise', () => {
  const { kit } = folder({ 's.json': SCHEMA });
  expect(kit('check -s s.json -f json -', { input: '{"name":"a"}' })).toMatchObject({ status: 0, stdout: '[]\n' });
  expect(places(kit('check -s s.json -f json --input-format yaml -', { input: 'name: 1' }))).toEqual([
    '<stdin>:1:7 invalid_type',
  ]);
});

test.each([
  ['check a.json', /a\.json has no schema: pass --schema/],
  ['check', /no kit\.config\.json is in this folder/],
  ['check -s s.json', /needs files/],
  ['check -s s.json *.yaml', /\*\.yaml: no file matches/],
  ['check -s s.json a.txt', /--input-format/],
  ['check -s s.json node_modules', /folder/],
  ['check -s stuck.ts a.json', /stuck\.ts could not be loaded: .*never settles/],
  ['check -s quits.mjs a.json', /ended the process/],
  ['check -s m.ts#b a.json', /a\.json: the schema threw on line 1: no/],
  ['chek', /unknown command/],
])('%s is an error of usage', (args, message) => {
  const { kit } = folder({
    's.json': SCHEMA,
    'm.ts': `import * as k from '@kit/fluent'; export const a = k.null(), b = k.unknown().refine(() => { throw new Error('no'); });`,
    'stuck.ts': 'await new Promise(() => {});',
    'quits.mjs': 'process.exit(0);',
    'a.json': '{}',
    'a.txt': '{}',
  });
  const { status, stderr } = kit(args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain('\n    at ');
});

test("a JSON Schema's formats are asserted unless switched off", () => {
  const { kit } = folder({
    'main.yaml': '$ref: https://a.example/mail',
    'vendor/mail.json': { $id: 'https://a.example/mail', format: 'email' },
    'a.txt': "'x' // JSON5",
  });
  const command = 'check -s main.yaml --ref vendor/*.json --ref main.yaml --input-format json5 -f json a.txt';
  expect(places(kit(command))).toEqual(['a.txt:1:1 invalid_format']);
  expect(kit(`${command} --no-assert-formats`).status).toBe(0);
});

test('without arguments, all that the project file maps is checked, from any of its folders', () => {
  const { kit } = folder({
    'kit.config.json': '{ "schemas": {\n"d/*": "s.json", "*.toml": "s.json", "e/*": "bad.json" } }',
    's.json': SCHEMA,
    'bad.json': { type: 'text' },
    'd/a.json': { $schema: 'https://a.example/s', name: 'a' },
    'd/b.yaml': 'name: 1',
    'e/a.json': {},
    'e/b.json': {},
  });
  const result = kit('check -f json', { below: 'd' });
  expect([result.status, places(result)]).toEqual([2, ['b.yaml:1:7 invalid_type']]);
  expect(result.stderr).toMatch(/^kit: ..\/kit.config.json:2:28: no file matches \*.toml\n.*bad.json: Invalid.*\n$/);
});

test('a warning leaves a file valid', () => {
  const { kit } = folder({ 's.json': SCHEMA, 'a.toml': '#:schema s.json\nname = "a"\nport = 9007199254740993' });
  expect(kit('check a.toml')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^a\.toml:3:8 warning: /) });
});

test('a module gives any flavour, a class, an async schema or a Standard Schema', () => {
  const { kit } = folder({
    'm.ts': `import * as k from '@kit/fluent';
      import { Field, MapSchema } from '@kit/class';
      import * as v from 'valibot';
      setInterval(() => {}, 1000);
      console.log('A log, which must not spoil the JSON');
      export class Port extends MapSchema { port = Field.integer(); }
      export const foreign = v.object({ port: v.number() });
      export default k.object({ port: k.string().refineAsync(async (text: string) => text === '') });`,
    'a.yaml': 'a: 1\nport: x',
  });
  expect(['#Port', '#foreign', ''].flatMap((name) => places(kit(`check -s m.ts${name} -f json a.yaml`)))).toEqual([
    'a.yaml:2:7 invalid_type',
    'a.yaml:2:7 custom',
    'a.yaml:2:7 custom',
  ]);
});

test.each(['pretty', 'json', 'github', 'sarif'])(
  'the %s format prints no .env value, escape or workflow command',
  (format) => {
    const hostile = '\u001b[2J\u009b\u202e\n::warning::a ##[error]b%0A';
    const { kit } = folder({
      's.json': SCHEMA,
      'm.ts': `import * as v from 'valibot'; export default v.object({ port: v.number() });`,
      '.env': 'port=hunter2 # hunter2\nother="hunter2\nhunter2"\n',
      'bad.env': 'hunter2\n',
      'twice.env': 'a=hunter2\na=hunter2\n',
      '::stop-commands::a,b.json': `{ ${JSON.stringify(hostile)}: 1 }`,
      'raw.yaml': 'name: [ "##[error]\u009b\u202e" ]',
    });
    for (const schema of ['s.json', 'm.ts']) {
      const { status, stdout, stderr } = kit(`check -s ${schema} -f ${format} *env *.yaml ::*`);
      expect([status, stderr]).toEqual([1, '']);
      expect(stdout.replaceAll('\n', '')).not.toMatch(/hunter2|\p{Cc}|\u202e|##\[/u);
      const commands = stdout.split('\n').filter((line) => line.trim().startsWith('::'));
      expect(commands.filter((line) => format !== 'github' || !/^::error file=[^:,]+,line=/.test(line))).toEqual([]);
    }
    if (format === 'json') expect(JSON.parse(kit('check -s s.json -f json ::*').stdout)[1].path).toEqual([hostile]);
  },
);

test('a long line is cut around the value, and a flood of issues is capped', () => {
  const { kit } = folder({
    's.json': { items: { type: 'number' } },
    'a.json': [...Array(5000).fill(1), ...Array(5000).fill('x')],
  });
  const { stdout, stderr } = kit('check -s s.json a.json');
  const [, line, underline] = stdout.split('\n');
  expect([line.length < 120, line.slice(underline.indexOf('^'), underline.length)]).toEqual([true, '"x"']);
  expect(stderr).toContain('only the first 1000 issues');
});

test('colour follows FORCE_COLOR and NO_COLOR', () => {
  const { kit } = folder({ 's.json': SCHEMA, 'a.json': '1' });
  const coloured = (env) => kit('check -s s.json a.json', { env }).stdout.includes('\u001b[');
  expect([{ CI: '1' }, { FORCE_COLOR: '1' }, { FORCE_COLOR: '1', NO_COLOR: '1' }].map(coloured)).toEqual([
    false,
    true,
    false,
  ]);
});

test('a closed pipe ends the run quietly', async () => {
  const child = folder({ 's.json': SCHEMA, 'a.jsonl': '1\n'.repeat(200_000) }).start('check -s s.json a.jsonl');
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], stderr]).toEqual([1, '']);
});

test.each([
  ['k.string().transform((text) => JSON.parse(text.slice(2)))', /the schema threw/],
  [
    "k.string().toUpperCase().refine((text, ctx) => ctx.addIssue({ code: 'weak', message: text + ' is an index', params: { n: 1 } }))",
    /\*\*\* is an index/,
  ],
  ['k.string().fromJson().pipe(k.record(k.string(), k.null()))', / A: Expected null/],
])('%s shows nothing of a .env value', (field, expected) => {
  const { kit } = folder({
    '.env': 'A={"hunter2":1}\nB=x',
    'm.ts': `import * as k from '@kit/fluent'; export default k.object({ A: ${field} });`,
  });
  const { stdout, stderr } = kit('check -s m.ts .env');
  expect(stdout + stderr).toMatch(expected);
  expect(stdout + stderr).not.toMatch(/hunte/i);
});
