import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { compile } from '@kit/compiler';
import * as k from '@kit/fluent';
import { buildSync } from 'esbuild';
import { printTable } from './table.js';

const form = k.object({
  name: k.string().min(1),
  email: k.string().email(),
  password: k.string().min(8),
  age: k.integer().min(13),
});

/** A four-field sign-up schema, and one use of it, in each library. */
export const SIGN_UP = {
  'kit compile': compile({ SignUp: form }, { language: 'javascript' }).text,
  '@kit/rules': `import { object, string, integer, minLength, min, email } from '@kit/rules';
    export const check = object({ name: string([minLength(1)]), email: string([email()]), password: string([minLength(8)]), age: integer([min(13)]) }).validate;`,
  '@kit/sugar': `import { shape, isString, isInt, isEmail, isGte, hasLength } from '@kit/sugar';
    export const check = shape({ name: isString().and(hasLength(1)), email: isEmail(), password: isString().and(hasLength(8)), age: isInt().and(isGte(13)) }).validate;`,
  '@kit/class': `import { MapSchema, Field } from '@kit/class';
    class SignUp extends MapSchema { name = Field.string({ min: 1 }); email = Field.string({ format: 'email' }); password = Field.string({ min: 8 }); age = Field.integer({ min: 13 }); }
    export const check = new SignUp().validate;`,
  '@kit/fluent': `import * as k from '@kit/fluent';
    export const check = k.object({ name: k.string().min(1), email: k.string().email(), password: k.string().min(8), age: k.integer().min(13) }).validate;`,
  valibot: `import * as v from 'valibot';
    const schema = v.object({ name: v.pipe(v.string(), v.minLength(1)), email: v.pipe(v.string(), v.email()), password: v.pipe(v.string(), v.minLength(8)), age: v.pipe(v.number(), v.integer(), v.minValue(13)) });
    export const check = (input) => v.safeParse(schema, input);`,
  'zod/mini': `import * as z from 'zod/mini';
    const schema = z.object({ name: z.string().check(z.minLength(1)), email: z.email(), password: z.string().check(z.minLength(8)), age: z.int().check(z.gte(13)) });
    export const check = (input) => schema.safeParse(input);`,
  sury: `import * as S from 'sury';
    export const check = S.parseAsResult(S.schema({ name: S.minLength(S.string, 1), email: S.email, password: S.minLength(S.string, 8), age: S.gte(S.integer, 13) }));`,
  zod: `import * as z from 'zod';
    const schema = z.object({ name: z.string().min(1), email: z.email(), password: z.string().min(8), age: z.int().min(13) });
    export const check = (input) => schema.safeParse(input);`,
};

/** A program bundled for a browser from the built packages, and minified. */
export function bundle(contents: string, conditions?: string[]): string {
  return buildSync({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    ...(conditions && { conditions }),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  }).outputFiles[0]!.text;
}

export function gzippedBytes(text: string): number {
  return gzipSync(text, { level: 9 }).length;
}

export function compareSizes(): void {
  const kilobytes = (bytes: number): string => (bytes / 1000).toFixed(1);
  const rows = Object.entries(SIGN_UP).map(([name, source]) => {
    const text = bundle(source);
    const full = name.startsWith('@kit/') ? kilobytes(gzippedBytes(bundle(source, ['kit-full']))) : '-';
    return [name, kilobytes(gzippedBytes(text)), kilobytes(Buffer.byteLength(text)), full];
  });
  printTable('Bundle of a sign-up schema', [['kB', 'gzipped', 'minified', 'gzipped, with kit-full'], ...rows]);
}
