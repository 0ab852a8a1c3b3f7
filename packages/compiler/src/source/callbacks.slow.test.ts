import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileProject, KIT } from '../testing/source.js';

const RULES = `export const isLong = (text: string, least = 3) => text.length >= least;
  export class Money {}
  export const taken = new Set<string>();
  export const take = (text: string) => void taken.add(text);`;

/** Each sort of callback: what its module declares, and a test of `text`. `N` is a number, and `$` makes a name unique. */
const SORTS = {
  pure: [
    ['', 'text.length % N === 0'],
    ['', '/^[a-c]/.test(text) || Math.abs(text.length - N) < 2'],
  ],
  constant: [
    ['const least$ = N;', 'text.length >= least$'],
    ["const words$ = new Set(['a', 'bb']);", '!words$.has(text)'],
    ['const limits$ = { most: N, inner: { least: 1 } };', 'text.length <= limits$.most + limits$.inner.least'],
    ['function even$(n: number): boolean { return n === 0 || (n > 1 && even$(n - 2)); }', 'even$(text.length)'],
    ["enum Word$ { A = 'a' }", 'Object.values(Word$).includes(text)'],
    ['const Short$ = k.string().max(N);', 'Short$.is(text)'],
    ['const vowels$ = /[ae]/g;', "text.replace(vowels$, '').length < N"],
  ],
  import: [
    ['', 'isLong(text, N)'],
    ['', '!rules.taken.has(text)'],
  ],
  state: [
    ['let calls$ = 0;', '++calls$ % N !== 0'],
    ['const seen$ = new Set();', '!seen$.has(text) && !!seen$.add(text)'],
    ['const box$ = { n: 0 }; const bump$ = () => box$.n++;', 'bump$() % N === 0'],
    [
      'const all$ = { list: [] }; const list$ = all$.list; hooks.push((text) => all$.list.push(text));',
      '!list$.includes(text)',
    ],
    ['const sticky$ = /a/g;', 'sticky$.test(text)'],
    ['let open$ = true; hooks.push(() => (open$ = !open$));', 'open$'],
    ['const next$ = (() => { let n = 0; return () => n++; })();', 'next$() % N === 0'],
  ],
};

const PLACES = [
  (test) => `k.string().refine((text: string) => ${test}, 'No')`,
  (test) => `k.string().transform(function (text) { return [text, ${test}]; })`,
  (test) => `k.union([k.number(), k.string().min(1).refine((text) => ${test})])`,
  (test) => `k.object({ a: k.string() }).refine(({ a: text }) => ${test}, { path: ['a'] })`,
  (test) => `r.string([r.inline((text) => (${test} ? undefined : 'No'))])`,
  (test) => `s.isString().and(s.validator((text) => ${test}))`,
];

const part = (sorts) =>
  fc.tuple(
    fc.constantFrom(...sorts.flatMap((sort) => SORTS[sort].map((each) => [sort, ...each]))),
    fc.constantFrom(...PLACES),
    fc.integer({ min: 2, max: 5 }),
  );
const text = fc.string({ unit: fc.constantFrom('a', 'b', 'e'), maxLength: 6 });
const input = fc.oneof({ arbitrary: text, weight: 4 }, fc.record({ a: text }), fc.integer());

test.each([[['pure', 'constant', 'import']], [Object.keys(SORTS)]])(
  'a compiled schema agrees with its source, and shares all state with it: %s',
  async (sorts) => {
    const parts = fc.array(part(sorts), { minLength: 4, maxLength: 8, size: 'max' });
    const property = fc.asyncProperty(
      parts,
      fc.array(input, { minLength: 30, maxLength: 30 }),
      async (chosen, inputs) => {
        const lines = chosen.map(([[, head, body], place, n], at) =>
          `${head}\nexport const S${at} = ${place(body)};`.replaceAll('$', at).replace(/\bN\b/g, n),
        );
        const hooks = chosen.some(([[, head]]) => head.includes('hooks')) ? 'export const hooks = [];' : '';
        const { linked, load } = await compileProject({
          'rules.ts': RULES,
          'schemas.ts': `${KIT}import * as r from '@kit/rules'; import * as s from '@kit/sugar';
          import { isLong } from './rules'; import * as rules from './rules';
          export { take } from './rules'; ${hooks}\n${lines.join('\n')}`,
        });
        expect(chosen.map((_, at) => `S${at}` in linked)).toEqual(chosen.map(([[sort]]) => sort === 'state'));
        // One program calls only the source, and the other takes turns. Copied state would set them apart.
        const [plain, mixed] = [await load(), await load()];
        inputs.forEach((value, turn) => {
          for (const { source } of turn % 7 ? [] : [plain, mixed])
            [source.take, ...(source.hooks ?? [])].forEach((hook) => hook(value));
          const used = turn % 3 ? mixed.compiled : mixed.source;
          chosen.forEach((_, at) => {
            expect(used[`S${at}`].validate(value)).toEqual(plain.source[`S${at}`].validate(value));
            expect(used[`S${at}`].is(value)).toBe(plain.source[`S${at}`].is(value));
          });
        });
      },
    );
    await fc.assert(property, { seed: 29, numRuns: Number(process.env.KIT_RUNS ?? 10), endOnFailure: true });
  },
);

test.each([
  ['export const banned = new Set();', '!banned.has(text)', 'uses banned, which may change'],
  ['const lists = { a: [1] }; const add = (list) => list.push(2); add(lists.a);', 'lists.a.length', 'uses lists'],
  ['const counter = { n: 0, next() { return this.n++; } };', 'counter.next()', 'uses this'],
  ['function memo() { return (memo.last ??= 1); }', 'memo()', 'uses memo, which may change'],
  ['const all: ReadonlySet<string> = new Set(); export const add = (v) => all.add(v);', 'all.has(text)', 'uses all'],
  ['const most = { n: 1 } as const;\nexport const set = (v) => Object.assign(most, v);', 'most.n', 'uses most'],
  ['function most() {} export const set = (v) => Object.assign(most, v);', 'most.n', 'uses most'],
  ['class Point {}', 'text instanceof Point', 'holds a function or a class of yours'],
  ['', 'import.meta.url', 'depends on the file that it is in'],
  ['const data$ = 1;', 'data$', 'uses the name data$'],
  ["import { take, taken } from './rules'; take('root');", '!taken.has(text)', 'uses taken, which its module sets up'],
  ["import './rules';", 'process.env.A', 'uses process, which its module may set up'],
  ['const Name = k.string();', 'Name.min(1).is(text)', 'builds on the schema Name'],
])('after %s the callback %s stays in its module', async (head, body, reason) => {
  const code = `${KIT}${head}\nexport const S = k.string().refine((text) => ${body});`;
  expect((await compileProject({ 'rules.ts': RULES, 'schemas.ts': code })).linked.S).toContain(reason);
});

test('callbacks, classes and schemas of other modules come along', async () => {
  const { linked, text, load } = await compileProject({
    'lib/rules.ts': RULES,
    'lib/fields.ts': `${KIT}import { isLong } from './rules.js';
      const LEAST = 4;
      export const Name = k.string().refine((text) => isLong(text, LEAST));`,
    'schemas.ts': `${KIT}import { Name } from './lib/fields'; import { isLong, Money } from './lib/rules';
      export const ROLES = ['a', 'b'] as const;
      export const S = k.object({ name: Name, nick: k.string().refine((text) => isLong(text)), price: k.instanceOf(Money).optional() })
        .refine(({ name }) => !ROLES.includes(name), () => \`Not \${ROLES.join()}\`);`,
  });
  expect([linked, /@kit|fields/.test(text)]).toEqual([{}, false]);
  const { source, compiled } = await load();
  for (const value of [
    { name: 'abc', nick: 'ab', price: {} },
    { name: 'abcd', nick: 'abc' },
  ])
    expect(compiled.S.validate(value)).toEqual(source.S.validate(value));
});

test('other exports are copied, and state is taken from the source', async () => {
  const code = `${KIT}export const S = k.string(), LIMIT = 3, LIST = ['a'];
    export enum Colour { Red }
    export function shout(text: unknown) { return S.parse(text).toUpperCase(); }
    export default { LIMIT };`;
  const copied = await compileProject({ 'schemas.ts': code });
  expect(copied.text).not.toContain('import *');
  const { compiled } = await copied.load();
  expect({ ...compiled, shout: compiled.shout('a') }).toMatchObject({
    LIMIT: 3,
    LIST: ['a'],
    Colour: { Red: 0 },
    shout: 'A',
    default: { LIMIT: 3 },
  });

  const shared = await compileProject({
    'schemas.ts': `${code} export let count = 0; export const bump = () => count++;`,
  });
  expect(Object.keys(shared.linked)).toEqual(['bump', 'count']);
  expect(shared.text.match(/\b\w+(?= \} from)/g)).toEqual(['bump', 'count']);
  const both = await shared.load();
  both.source.bump();
  expect([both.compiled.count, both.compiled.LIMIT]).toEqual([1, 3]);
});
