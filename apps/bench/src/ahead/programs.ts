import { compile } from '@kit/compiler';
import type { Schema } from '@kit/core';
import * as k from '@kit/fluent';

/** A kind of field: Kit's schema, its spelling in fluent and zod, in valibot, and a valid value. `n` is a limit. */
type Field = (n: number) => readonly [schema: Schema, chain: string, valibot: string, value: unknown];

const FIELDS: readonly Field[] = [
  (n) => [k.string().max(n), `k.string().max(${n})`, `k.pipe(k.string(), k.maxLength(${n}))`, 'a'],
  () => [k.string().email(), 'k.string().email()', 'k.pipe(k.string(), k.email())', 'ada@example.com'],
  (n) => [k.number().min(n), `k.number().min(${n})`, `k.pipe(k.number(), k.minValue(${n}))`, n],
  () => [k.boolean().optional(), 'k.boolean().optional()', 'k.optional(k.boolean())', true],
  (n) => [k.enum([`a${n}`, 'b']), `k.enum(['a${n}', 'b'])`, `k.picklist(['a${n}', 'b'])`, 'b'],
  () => [k.array(k.string()), 'k.array(k.string())', 'k.array(k.string())', ['a']],
  () => [k.string(), 'k.string()', 'k.string()', ''],
];

const WORDS =
  'id name title owner email status price count tags note city code kind size role path label score group phone'.split(
    ' ',
  );

/** Six fields. No two forms have the same keys, and few the same limits. */
function fieldsOf(form: number): (readonly [key: string, field: ReturnType<Field>])[] {
  return [0, 1, 2, 3, 4, 5].map((at) => [
    `${WORDS[(form * 7 + at * 3) % WORDS.length]!}${at ? '' : form}`,
    FIELDS[(form + at * (1 + (form % 3))) % FIELDS.length]!(10 + ((form * 13 + at) % 90)),
  ]);
}

export type Spelling = 'kit compile' | '@kit/fluent' | 'zod' | 'valibot';

/** A module that exports this many forms, and `passes`, which judges a valid input of the first. */
export function formsModule(spelling: Spelling, count: number): string {
  const forms = Array.from({ length: count }, (_, form) => fieldsOf(form));
  const input = JSON.stringify(Object.fromEntries(forms[0]!.map(([key, field]) => [key, field[3]])));
  if (spelling === 'kit compile') {
    const shapes = forms.map((fields) => Object.fromEntries(fields.map(([key, [schema]]) => [key, schema])));
    const schemas = Object.fromEntries(shapes.map((shape, form) => [`Form${form}`, k.object(shape)]));
    const { text } = compile(schemas, { language: 'javascript' });
    return `${text}export const passes = () => ${/export \{ (\S+) as Form0 /.exec(text)![1]!}.validate(${input}).ok;`;
  }
  const shapes = forms.map((fields) =>
    fields.map(([key, field]) => `${key}: ${field[spelling === 'valibot' ? 2 : 1]}`),
  );
  const verdicts = {
    '@kit/fluent': `Form0.validate(${input}).ok`,
    zod: `Form0.safeParse(${input}).success`,
    valibot: `k.safeParse(Form0, ${input}).success`,
  };
  return [
    `import * as k from '${spelling}';`,
    ...shapes.map((shape, form) => `export const Form${form} = k.object({ ${shape.join(', ')} });`),
    `export const passes = () => ${verdicts[spelling]};`,
  ].join('\n');
}
