import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = `
import { AsyncCheck, Check } from '@kit/class';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';

const User = k.object({ admin: k.boolean() }).optional();
User.refine((user) => user?.admin); // mistake
User.refine(async (user) => user?.admin); // mistake
User.refineAsync((user) => Promise.resolve(user?.admin)); // mistake
s.shape({ admin: s.isBool().optional() }).and(s.validator((user) => user.admin)); // mistake
new Check((user: { admin?: boolean }) => user.admin); // mistake
new AsyncCheck(async (user: { admin?: boolean }) => user.admin); // mistake
s.isString().and(s.isGte(3)); // mistake
s.isEmail().and(s.isGte(3)); // mistake
s.isInt().and(s.hasLength(1)); // mistake
s.isFile().and(s.hasLength(1)); // mistake
s.isDate().and(s.isNotEmpty()); // mistake
s.isDate().and(s.isGte(3)); // mistake
s.toInt().and(s.isEmail()); // mistake

User.refine((user) => user?.admin === true);
User.refine((user, ctx) => { if (!user) ctx.addIssue('No'); });
User.refine((user) => { if (!user) return false; });
User.refine(async (user) => user === undefined);
User.refine((user): user is { admin: boolean } => user !== undefined);
new Check((user: { admin?: boolean }) => !user.admin);
s.isString().and(s.validator((text) => text.length > 1)).and(s.hasLength(1)).and(s.toInt()).and(s.isGte(3));
s.isString().and(s.transform((text) => text.length)).and(s.isEq(1));
s.isString().or(s.isInt()).and(s.isGte(3));
s.isUnknown().and(s.isGte(3));
s.isPresent().and(s.isGte(3));
s.isString().and(s.isPresent()).and(s.isIterable());
s.isString().optional().and(s.defaultTo('a'));
s.isDate().and(s.isGte('now')).and(s.isInstance(Date));
s.each(s.isInt()).and(s.hasLength(1)).and(s.isUnique()).and(s.contains(1));
s.shape({ a: s.isInt() }).and(s.hasKey('a')).and(s.shape({ b: s.isInt().optional() })).and(s.isNotEmpty());
s.isFile().and(s.shape({ name: s.isString() }));
s.defaultTo(1).and(s.isInt());
export const generic = <T>(schema: s.Expression<T>) => schema.and(s.isPresent());
`;

const HEAD = `
import { iban, sameAs } from '@kit/checks';
import { Check, Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged, variant } from '@kit/variant';

class User extends MapSchema { name = Field.string(); }
const A = k.object({ a: k.string() });
const Pet = tagged('type', { cat: k.object({ lives: k.integer() }), dog: k.object({}) });
const shared = [r.email()] as const`;

const CAUSES = [
  ['r.string([r.min(1)])', 'This rule is for a number, but the value here is a string'],
  ['r.number([r.minLength(1)])', 'This rule is for a string, list or object, but the value here is a number'],
  ['r.string([r.toInt(), r.email()])', 'This rule is for a string, but the value here is a number'],
  ['r.list(r.string(), [r.email()])', 'This rule is for a string, but the value here is a list'],
  ['r.date([r.min(1)])', 'This rule is for a number, but the value here is a date'],
  ['r.string([r.strict()])', 'This rule is for an object, but the value here is a string'],
  ['r.any([r.email()])', 'the value here is unknown'],
  ['r.withRules(r.string([r.optional()]), [r.email()])', 'the value here may be absent'],
  ['r.number([...shared, r.min(1)])', 'but the value here is a number'],
  ["r.integer([r.withDefault('1')])", 'This default is a string, but the value here is a number'],
  ["r.string([r.fallback('1'), r.toInt()])", 'This fallback is a string, but the value here is a number'],
  ["r.pick(r.object({ a: r.string() }), ['b'])", `'"b"' is not assignable to type '"a"'`],

  ["s.pick(A, ['b'])", `'"b"' is not assignable to type '"a"'`],
  ["s.isInt().fallback('1')", "'string' is not assignable to parameter of type 'ValueOrFactory<number>'"],
  ['s.shape({ a: s.isString })', "=> Expression<string, string, false>' is not assignable to type 'AnySchema"],
  ['s.isString().and((text: string) => !text)', "'(text: string) => boolean' is not assignable"],
  ['s.isString().and(r.email())', /'CheckRule<string>' is not assignable .* NotARule/],
  ['s.isString().min(1)', "Property 'min' does not exist"],
  ['s.isInt().and(iban())', "'Check<string>' is not assignable to type 'Check<number>"],
  ['s.any(s.isInt(), s.isString())', "parameter of type 'readonly AnySchema<unknown, unknown>[]'"],
  ['s.extend(A, { b: 1 })', "'number' is not assignable to type 'AnySchema"],
  ['s.isString().and(s.validator((text) => text.size > 1))', "Property 'size' does not exist on type 'string'"],

  ["k.object({ a: 'string' })", "'string' is not assignable to type 'AnySchema"],
  ['k.number().email()', "Property 'email' does not exist on type 'NumberChain"],
  ["k.integer().default('1')", "'string' is not assignable to parameter of type 'ValueOrFactory<number>'"],
  ['A.pick({ a: true })', `'a' does not exist in type 'readonly "a"[]'`],
  ["k.union([A, A]).omit(['b'])", `'"b"' is not assignable to type '"a"'`],
  ['k.union(A, A)', "parameter of type 'readonly AnySchema<unknown, unknown>[]'"],
  ["A.or(A).pick(['a'])", "Property 'pick' does not exist on type 'Chain"],
  ['k.integer().check(iban())', "'Check<string>' is not assignable to type 'Check<number>'"],
  ["A.check(sameAs('a', 'b'))", `'"b"' is not assignable to parameter of type '"a"'`],
  ['A.refine((value) => value.b === 1)', "Property 'b' does not exist on type '{ a: string; }'"],

  ['Field.string({ minLength: 1 })', "'minLength' does not exist"],
  ["Field.string({ min: '1' })", "'string' is not assignable to type 'number'"],
  ["Field.integer({ default: '1' })", "'string' is not assignable to type 'ValueOrFactory<number"],
  ["Field.string({ format: 'emial' })", `Did you mean '"email"'?`],
  ["Field.string({ messages: { mni: 'Short' } })", "'mni' does not exist"],
  ['Field.integer({ checks: [iban()] })', "'Check<string>' is not assignable to type 'Check<number>'"],
  ['Field.string().optional()', "Property 'optional' does not exist on type 'Field"],
  ["new Field('string')", "'string' is not assignable to parameter of type 'FieldSource"],
  ["User.pick(['b'])", `'"b"' is not assignable to type '"name"'`],
  ['new Check<User>((user) => !user.b)', "Property 'b' does not exist"],

  ['Pet.match({ cat: () => 1 })', 'MissingCases<"dog">'],
  ['Pet.match({ cat: () => 1, dog: () => 2, cow: () => 3 })', 'This union has no such case'],
  ['Pet.match({ cat: () => 1, dog: (dog) => dog.lives })', `'lives' does not exist on type '{ type: "dog"; }'`],
  ['Pet.parse({}).lives', `'lives' does not exist on type '{ type: "dog"; }'`],
  ['Pet.cases.cow', "Property 'cow' does not exist"],
  ['Pet.make.cat({})', "Property 'lives' is missing"],
  ["Pet.pick(['b'])", `'"b"' is not assignable to type`],
  ["Pet.omit(['type'])", `'"type"' is not assignable to type '"lives"'`],
  ['variant({ schema: A })', "Property 'guard' is missing"],
  ['variant({ guard: (input) => input.a === 1, schema: A })', "'input' is of type 'unknown'"],
];

const root = join(import.meta.dirname, '..');
const file = join(root, 'scripts/mistakes.ts');

function serviceOf(source) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  const read = (name) => (name === file ? source : ts.sys.readFile(name));
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
}

test('an editor strikes out the calls that are surely mistakes, and no others', () => {
  const service = serviceOf(SOURCE);
  const lines = SOURCE.split('\n');
  const lineOf = ({ start }) => lines[SOURCE.slice(0, start).split('\n').length - 1];
  expect(service.getSemanticDiagnostics(file).map(lineOf)).toEqual([]);
  const struck = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated);
  expect([...new Set(struck.map(lineOf))]).toEqual(lines.filter((line) => line.endsWith('// mistake')));
});

test('a type error says its cause in the first two lines, in each flavour', () => {
  const errors = serviceOf([HEAD, ...CAUSES.map(([mistake]) => mistake)].join(';\n')).getSemanticDiagnostics(file);
  const openings = errors.map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n').split('\n', 2).join(),
  );
  expect(openings).toEqual(
    CAUSES.map(([, cause]) =>
      typeof cause === 'string' ? expect.stringContaining(cause) : expect.stringMatching(cause),
    ),
  );
});
