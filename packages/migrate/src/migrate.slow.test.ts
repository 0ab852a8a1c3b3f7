import { expect, test } from 'vitest';
import { load, moved } from './testing/moved.js';

const lines = (...all) => `${all.join('\n')}\n`;
const K = "import * as k from '@kit/fluent';";
const Z = "import { z } from 'zod';";

/** Each file has its text before and after. */
function expectTexts(files, options) {
  const side = (index) => Object.fromEntries(Object.entries(files).map(([name, texts]) => [name, texts.at(index)]));
  const result = moved(side(0), options);
  expect(result.texts).toEqual(side(-1));
  return result;
}

test.each([true, false])('follows each style of import (installed: %s)', (installed) => {
  const uses = (head, z = 'z') => [
    lines(head, `export const A = ${z}.string();`),
    lines(K, 'export const A = k.string();'),
  ];
  const { notes } = expectTexts(
    {
      'named.ts': uses(Z),
      'star.ts': uses("import * as zod from 'zod/v4';", 'zod'),
      'default.mjs': uses("import z from 'zod';"),
      'equals.ts': uses("import z = require('zod');"),
      'again.ts': [lines("export { z } from 'zod';", "export * from 'zod';", 'export const one = 1;')],
      'through.ts': uses("import { z } from './again';"),
      'whole.ts': uses("import * as z from './again';"),
      'some.ts': [
        lines(
          "import { one, string as text, type infer as Infer } from './again';",
          'const A = text().min(one);',
          'export type A = Infer<typeof A>;',
        ),
        lines(
          K,
          "import { one } from './again';",
          'const A = k.string().min(one);',
          'export type A = k.Infer<typeof A>;',
        ),
      ],
      'types.ts': [
        lines("import type { z } from 'zod';", "import { A } from './named';", 'export type A = z.input<typeof A>;'),
        lines(
          "import type * as k from '@kit/fluent';",
          "import { A } from './named';",
          'export type A = k.InferInput<typeof A>;',
        ),
      ],
      'common.cjs': [
        lines(
          'const { z } = require("zod")',
          'exports.A = z.string()',
          '/** @typedef {z.infer<typeof exports.A>} A */',
        ),
        lines(
          'const k = require("@kit/fluent")',
          'exports.A = k.string()',
          '/** @typedef {k.Infer<typeof exports.A>} A */',
        ),
      ],
      'hidden.ts': [
        lines(Z, 'export const make = (k: number) => z.string().min(k);'),
        lines("import * as kit from '@kit/fluent';", 'export const make = (k: number) => kit.string().min(k);'),
      ],
      'other.ts': [lines('const z = { string: () => 1 };', 'export const A = z.string();')],
    },
    { installed },
  );
  expect(notes).toEqual([]);
});

test('keeps comments, layout and line ends', () => {
  const text = (...all) => `\uFEFF${lines(...all).replaceAll('\n', '\r\n')}`;
  expectTexts({
    'a.ts': [
      text(
        '// Users',
        Z,
        'export const A = z',
        '  .strictObject({',
        '    id: z.int(), // z.int()',
        '    b: z.optional(/* why */ z.string()),',
        '  })',
        '  .pick({',
        '    id: true, // first',
        '    b: true,',
        '  });',
      ),
      text(
        '// Users',
        K,
        'export const A = k',
        '  .object({',
        '    id: k.integer().safe(), // z.int()',
        '    b: /* why */ k.string().optional(),',
        '  })',
        '  .strict()',
        '  .pick([',
        "    'id', // first",
        "    'b',",
        '  ]);',
      ),
    ],
  });
});

test.each(['zod', 'zod/v3'])('rewrites the uses of results and errors in %s', async (specifier) => {
  const source = lines(
    `import { z, ZodError } from '${specifier}';`,
    "const A = z.object({ a: z.string().nonempty('Empty') });",
    'export function plain(input: unknown) {',
    '  const result = A.safeParse(input);',
    '  if (!result.success) return result.error.issues.length;',
    '  return result.data.a;',
    '}',
    'export function fields(input: unknown) {',
    '  const result = A.safeParse(input);',
    '  return result.error ? result.error.flatten().fieldErrors : undefined;',
    '}',
    'export async function apart(input: unknown) {',
    '  const { success, data, error } = await A.safeParseAsync(input);',
    '  return success ? data.a : error.issues[0]?.message;',
    '}',
    'const generic = <S extends z.ZodType>(schema: S, input: unknown): z.infer<S> => schema.parse(input);',
    'export function caught(input: unknown) {',
    '  try {',
    '    return generic(A, input).a;',
    '  } catch (error) {',
    `    return error instanceof ZodError ? error.${specifier === 'zod' ? 'issues' : 'errors'}.map(({ path }) => path) : null;`,
    '  }',
    '}',
    'const escapes = (input: unknown): ReturnType<typeof A.safeParse> => A.safeParse(input);',
    'export const kinds = (input: unknown) => [A, input].map((each) => each instanceof z.ZodType);',
    'export const later = (input: unknown) => escapes(input).data;',
  );
  const { texts, notes } = moved({ 'a.ts': source });
  expect(notes.filter(({ rare }) => !rare)).toEqual([]);
  expect(texts['a.ts']).toContain('  if (!result.ok) return result.issues.length;\n  return result.value.a;');
  expect(texts['a.ts']).not.toContain('zod');
  const [before, after] = [load(source), load(texts['a.ts'])];
  for (const name of ['plain', 'fields', 'apart', 'caught', 'later', 'kinds'])
    for (const input of [{ a: 'a' }, { a: '' }]) expect(await after[name](input)).toEqual(await before[name](input));
});

test('hands zod to the code that needs it', () => {
  const TO_ZOD = "import { toZod } from '@kit/zod';";
  const USE = "import { Theirs, tool } from './lib/tool';";
  const { notes } = expectTexts({
    'lib/tool.ts': [
      lines(
        Z,
        'export declare function tool<S extends z.ZodType>(options: { input: S }): S;',
        'export const Theirs = z.object({});',
      ),
    ],
    'a.ts': [
      lines(
        Z,
        USE,
        'const input = z.string();',
        'tool({ input });',
        'export const A = z.object({ theirs: Theirs.extend({ input, b: z.int() }) });',
      ),
      lines(
        K,
        TO_ZOD,
        Z,
        USE,
        'const input = k.string();',
        'tool({ input: toZod(input) });',
        'export const A = k.object({ theirs: Theirs.extend({ input: toZod(input), b: z.int() }) });',
      ),
    ],
    'old.ts': [lines("import { z } from 'zod/v3';", 'const A = z.string();', 'export const B = z.promise(A);')],
  });
  expect(notes.map(({ file, line, reason }) => `${file}:${line} ${reason}`)).toEqual([
    'old.ts:2 stays zod: zod code in this file needs A',
    'old.ts:3 stays zod: Kit has no promise()',
  ]);
});

test('does not take parsed data for the schema that declares it', () => {
  const use = 'export const slug = (user: User) => user.name.replace(" ", "-");';
  expectTexts({
    'a.ts': [
      lines(Z, 'const User = z.object({ name: z.string() });', 'type User = z.infer<typeof User>;', use),
      lines(K, 'const User = k.object({ name: k.string() });', 'type User = k.Infer<typeof User>;', use),
    ],
  });
});

test('lists new type errors, also in files that it was not given, and no old ones', () => {
  const { notes } = moved({
    'a.ts': lines(Z, 'export const A = z.string();', 'export const old: number = "";'),
    'lib/b.ts': lines("import { A } from '../a';", 'A.safeParse(1);'),
    'broken.ts': lines(Z, 'z.string(;'),
    'caught.js': lines("import { A } from './a';", 'try { A.parse(1); } catch (error) { error.errors; }'),
  });
  expect(notes.map(({ file, line, reason }) => `${file}:${line} ${reason.split(':')[0]}`)).toEqual([
    'broken.ts:2 left as it is, since it does not parse',
    'caught.js:2 if this was a ZodError',
    'lib/b.ts:2 new type error',
  ]);
});
