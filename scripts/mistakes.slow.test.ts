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
  ["s.pick(s.shape({ a: s.isInt() }), ['b'])", `'"b"' is not assignable to type '"a"'`],
  ["s.isInt().fallback('1')", "'string' is not assignable to parameter of type 'ValueOrFactory<number>'"],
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

test('a type error in rules or sugar says its cause in the first two lines', () => {
  const head = `import * as r from '@kit/rules'; import * as s from '@kit/sugar'; const shared = [r.email()] as const;`;
  const errors = serviceOf([head, ...CAUSES.map(([mistake]) => mistake)].join(';\n')).getSemanticDiagnostics(file);
  const openings = errors.map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n').split('\n', 2).join(),
  );
  expect(openings).toEqual(CAUSES.map(([, cause]) => expect.stringContaining(cause)));
});
