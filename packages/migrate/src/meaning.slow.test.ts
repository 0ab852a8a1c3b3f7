import { expect, test } from 'vitest';
import { load, moved } from './testing/moved.js';

const INPUTS = [
  ...[undefined, null, true, false, 0, 1, -1, 1.5, 7, 2 ** 60, NaN, '', ' a ', 'a', 'b', 'É', 'false', '12', 'abcd'],
  ...['2030-01-31', '09:30', '09:30Z', '2030-01-31T09:30:00Z', '2030-01-31T09:30:00+02:00', '2030-01-31T09:30:00'],
  ...[[], ['a'], ['a', 1], [1], {}, { a: 'a' }, { a: undefined }, { a: null }, { a: 1 }, { a: 1, b: 2 }, { b: 'b' }],
  ...[{ a: 'a', b: 'b' }, { a: 'a', c: 1 }, { admin: true }, { admin: false }, new Set(), new Set(['a'])],
];

/** zod's spelling and Kit's, which must give the same verdicts and outputs with nothing listed but rare input. */
const BOTH = [
  ['z.string().trim().nonempty({ message: "No" })', 'k.string().trim().nonEmpty({ message: "No" })'],
  ['z.string().max(Infinity)', 'k.string()'],
  ['z.number().gte(0).lte(5).finite()', 'k.number().min(0).max(5)'],
  ['z.optional(z.nullable(z.string()))', 'k.string().nullable().optional()'],
  ['z.nativeEnum({ A: "a" })', 'k.enum({ A: "a" })'],
  ['z.enum(["a", "b"]).exclude(["a"])', 'k.enum(["a", "b"]).exclude(["a"])'],
  ['z.tuple([z.string()]).rest(z.number())', 'k.tuple([k.string()]).rest(k.number())'],
  ['z.set(z.string()).nonempty()', 'k.set(k.string()).min(1)'],
  ['z.string().catch("c")', 'k.string().fallback("c")'],
  ['z.coerce.boolean()', 'k.unknown().transform(Boolean)'],
  ['z.nan()', 'k.custom<number>((value) => Number.isNaN(value))'],
  ['z.custom<string>()', 'k.custom<string>(() => true)'],
  ['z.string().datetime()', "k.string().isoDateTime().endsWith('Z')"],
  ['z.string().datetime({ offset: true, message: "No" })', 'k.string().isoDateTime("No")'],
  ['z.string().time()', "k.string().isoTime({ offset: 'none' })"],
  ['z.string().date()', 'k.string().isoDate()'],
  ['Pair.pick({ a: true }).passthrough()', "Pair.pick(['a']).loose()"],
  ['Pair.omit({ b: true }).catchall(z.number())', "Pair.omit(['b']).loose(k.number())"],
  ['z.intersection(Pair.pick({ a: true }), Pair)', "k.allOf([Pair.pick(['a']), Pair])"],
  ['z.discriminatedUnion("a", [z.object({ a: z.literal("a") })])', 'k.union([k.object({ a: k.literal("a") })])'],
  ['User.refine((user) => user.admin)', 'User.refine((user) => Boolean(user.admin))'],
  ['z.string().refine((text) => text.length)', 'k.string().refine((text) => Boolean(text.length))'],
  [
    'z.string().refine((text) => { if (text) return true; })',
    'k.string().refine((text) => { if (text) return true; return false; })',
  ],
  ['z.string().refine(startOf)', 'k.string().refine((value) => Boolean(startOf(value)))'],
  ['z.string().refine(isLong)', 'k.string().refine((value) => isLong(value))'],
  [
    'z.string().refine((text) => Promise.resolve(text === "a"))',
    'k.string().refineAsync((text) => Promise.resolve(text === "a"))',
  ],
  ['z.string().refine(async (text) => text[0])', 'k.string().refine(async (text) => Boolean(text[0]))'],
  [
    'z.string().transform((text) => Promise.resolve(text))',
    'k.string().transformAsync((text) => Promise.resolve(text))',
  ],
  [
    'z.string().superRefine((text, ctx) => text === "a" && ctx.addIssue({ code: z.ZodIssueCode.custom }))',
    `k.string().refine((text, ctx) => void (text === "a" && ctx.addIssue({ code: 'custom', message: 'Invalid input' })))`,
  ],
  [
    'z.string().superRefine((text, ctx) => { if (text) return; ctx.addIssue({ code: "custom", message: "No", fatal: true }); return z.NEVER; })',
    'k.string().refine((text, ctx) => { if (text) return; ctx.addIssue({ code: "custom", message: "No" }); return; }, { abort: true })',
  ],
];

const ZOD_4 = [
  ['z.int()', 'k.integer().safe()'],
  ['z.number().int().nonnegative({ error: "No" })', 'k.number().int().safe().nonNegative({ message: "No" })'],
  [
    'z.string({ error: (issue) => (issue.input === undefined ? "A" : "B") })',
    `k.string({ message: (issue) => (issue.code === 'required' ? "A" : "B") })`,
  ],
  ['z.literal(["a", 1])', 'k.enum(["a", 1])'],
  ['z.string().lowercase()', 'k.string().regex(/^[^A-Z]*$/)'],
  ['z.strictObject({ a: z.string() })', 'k.object({ a: k.string() }).strict()'],
  ['z.tuple([z.string()], z.number())', 'k.tuple([k.string()]).rest(k.number())'],
  ['z.object({ a: z.string().default("x").optional() })', 'k.object({ a: k.string().default("x") })'],
  ['z.object({ a: z.string().default("x").nullish() })', 'k.object({ a: k.string().default("x").nullable() })'],
  [
    'Pair.extend({ c: z.number().default(1) }).partial()',
    "Pair.extend({ c: k.number().default(1) }).partial(['a', 'b'])",
  ],
  ['z.record(z.enum(["a", "b"]), z.number())', 'k.object({ a: k.number(), b: k.number() }).strict()'],
  [
    'z.record(Key, z.number())',
    "k.record(Key, k.number()).refine((all): all is Required<typeof all> => Object.keys(all).length === Key.values.length, 'Expected every key')",
  ],
  ['z.partialRecord(Key, z.number())', 'k.record(Key, k.number())'],
  ['(cached ??= z.string().default("x")).optional()', '(cached ??= k.string().default("x"))'],
  ['z.union([])', 'k.never()'],
  ['z.date().min(5)', 'k.date().min(new Date(5))'],
];

const ZOD_3 = [
  ['z.number().int()', 'k.number().int()'],
  ['z.record(z.number())', 'k.record(k.string(), k.number())'],
  ['z.object({ a: z.unknown() })', 'k.object({ a: k.unknown() })'],
  ['z.object({ a: z.string().default("x").optional() })', 'k.object({ a: k.string().default("x").optional() })'],
  ['z.number().min(1).default(1)', 'k.number().min(1).default(1)'],
  ['z.number().min(1).optional().default(0)', 'k.number().min(1).prefault(0)'],
  ['z.object({ a: z.number().default(1) }).default({})', 'k.object({ a: k.number().default(1) }).prefault({})'],
  [
    'z.object({ a: z.string().optional(), b: z.string().default("x") }).required()',
    `k.object({ a: k.string().optional(), b: k.string().default("x") }).required(['a'])`,
  ],
  [
    'z.string({ required_error: "A", description: "B" })',
    `k.string((issue) => (issue.code === 'required' ? "A" : undefined)).describe("B")`,
  ],
  ['z.boolean({ errorMap: () => ({ message: "A" }) })', 'k.boolean("A")'],
  [
    'z.string().refine((text) => text === "a", (text) => ({ message: text }))',
    'k.string().refine((text, ctx) => { if (!(text === "a")) ctx.addIssue({ message: text }); })',
  ],
];

/** zod's spelling, and part of the reason for which it is listed. */
const LISTED = [
  ['z.object({ a: z.unknown() })', 'zod needs the key "a"'],
  ['z.object({ a: z.string().optional().refine((text) => text === "a") })', 'may skip the checks'],
  ['z.coerce.number()', 'Number()'],
  ['z.coerce.string()', 'String()'],
  ['z.unknown().readonly()', 'freezes the input'],
  ['z.templateLiteral([z.number().min(1), "px"])', 'every check of a part'],
  ['z.email()', 'a=b@x.com'],
  ['z.string().url()', 'mailto:'],
  ['z.uuid()', 'variant'],
  ['z.record(Key, z.number().optional())', 'each key that is absent'],
  ['z.string().catch(((text: string) => (ctx: unknown) => text + String(ctx))("a"))', 'gets no issues'],
  ['z.number().multipleOf(-5)', 'positive step'],
  ['z.record(Key.transform((key) => key + key), z.number())', 'a fixed set'],
  ['z.emoji()', 'stays zod: Kit has no emoji()'],
  ['z.string().includes("a", { position: 1 })', 'no option "position"'],
];

function moduleOf(specifier, schemas) {
  return [
    `import { z } from '${specifier}';`,
    'const Pair = z.object({ a: z.string(), b: z.string() });',
    'const User = z.object({ admin: z.boolean().optional() });',
    'const Key = z.enum(["a", "b"]);',
    'let cached: z.ZodTypeAny | undefined;',
    'const startOf = (text: string) => text.at(0);',
    'const isLong = (text: string, least = 2) => text.length >= least;',
    ...schemas.map(([schema], index) => `export const s${index} = ${schema};`),
  ].join('\n');
}

const writtenIn = (text) => [...text.matchAll(/^export const s\d+ = (.*);$/gm)].map(([, schema]) => schema);

test.each([
  ['zod', [...BOTH, ...ZOD_4]],
  ['zod/v3', [...BOTH, ...ZOD_3]],
])('keeps the verdicts and outputs of %s', async (specifier, schemas) => {
  const source = moduleOf(specifier, schemas);
  const { texts, notes } = moved({ 'a.ts': source });
  expect(writtenIn(texts['a.ts'])).toEqual(schemas.map(([, kit]) => kit));
  expect(notes.filter(({ rare }) => !rare)).toEqual([]);
  const [before, after] = [load(source), load(texts['a.ts'])];
  for (const [index, [schema]] of schemas.entries()) {
    for (const input of INPUTS) {
      if (specifier === 'zod/v3' && input instanceof Set && /object|User/.test(schema)) continue;
      const { success, data } = await before[`s${index}`].safeParseAsync(input);
      const { ok, value } = await after[`s${index}`].validateAsync(input);
      expect({ schema, input, ok, value }).toStrictEqual({ schema, input, ok: success, value: data });
    }
  }
});

test('lists what it cannot keep, by its line', () => {
  const { texts, notes } = moved({ 'a.ts': moduleOf('zod', LISTED) });
  const first = texts['a.ts'].split('\n').findIndex((line) => line.startsWith('export')) + 1;
  expect(notes.map(({ line, reason }) => [line - first, reason])).toEqual(
    LISTED.map(([, reason], index) => [index, expect.stringContaining(reason)]),
  );
});

test.each(['a.ts', 'a.js'])('keeps what is read of results and errors in %s', (name) => {
  const source = `import { z } from 'zod';
    let runs = 0;
    const Form = z.object({ a: z.string().refine((text) => ++runs > 0 && text !== '', 'No') });
    export const reads = [{ a: '' }, { a: 'a' }].flatMap((input) => [true, false].map((has) => {
      const Maybe = has ? Form : undefined;
      const result = Form.safeParse(input);
      const maybe = Maybe?.safeParse(input);
      const parts = [];
      if (!result.success) {
        const { fieldErrors, formErrors: top } = result.error.flatten();
        parts.push(fieldErrors, top);
      }
      return [
        parts,
        result.error?.flatten().fieldErrors.a?.[0],
        Form.safeParse(input).error
          ?.flatten()
          .formErrors.length,
        Maybe?.safeParse(input).data?.a,
        maybe?.error ? 'bad' : 'not bad',
        runs,
      ];
    }));`;
  const { texts, notes } = moved({ [name]: source });
  expect(notes.filter(({ rare }) => !rare)).toEqual([]);
  expect(load(texts[name]).reads).toEqual(load(source).reads);
});

test('lists what it cannot follow', () => {
  const lines = [
    'export const maybe = (schema) => z.optional(schema);',
    'export const all = Object.values({ a: Name, b: z.number() }).map((each) => each.optional());',
    'const orNone = (schema) => schema.optional(); export const Nick = orNone(Name);',
    'export const show = (error) => error.flatten();',
    "export const run = (late) => Name[late ? 'safeParseAsync' : 'parse']('');",
  ];
  const source = ["import { z } from 'zod';", "const Name = z.string().default('a');", ...lines].join('\n');
  const { notes } = moved({ 'a.js': source });
  expect(notes.map(({ line, reason }) => `${line} ${/default|ZodError|safeParseAsync/.exec(reason)}`)).toEqual([
    '3 default',
    '4 default',
    '5 default',
    '6 ZodError',
    '7 safeParseAsync',
  ]);
});

test('goes by the release that the project asks for', () => {
  const source =
    "import { z } from 'zod';\nexport const A = z.object({ a: z.any(), b: z.string().max(3), c: z.number() });";
  const project = (folder, zod) => ({
    [`${folder}/a.ts`]: source,
    [`${folder}/package.json`]: JSON.stringify({ dependencies: { zod } }),
  });
  const { notes, missing } = moved(
    { ...project('a', '^3.22.0'), ...project('b', '~4.1.0'), ...project('c', '^4.6.0') },
    { installed: false },
  );
  expect(notes.map(({ file, reason }) => `${file[0]} ${/emoji|Infinity|needs the key/.exec(reason)}`)).toEqual([
    'a emoji',
    'a Infinity',
    'b emoji',
    'c needs the key',
  ]);
  expect(missing).toEqual(['@kit/fluent']);
});
