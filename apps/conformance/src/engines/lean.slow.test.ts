// The lean build as it is published. The project `slow-lean` runs the behaviour suite on its source.
import * as checks from '@kit/checks';
import { compile } from '@kit/compiler';
import * as core from '@kit/core';
import { observer } from '@kit/core/internal';
import * as k from '@kit/fluent';
import * as json from '@kit/json-schema';
import { buildSync } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';

const PACKAGES = Object.entries({ core: 'core', k: 'fluent', json: 'json-schema', checks: 'checks' });
const PROGRAMS = {
  import: PACKAGES.map(([name, folder]) => `export * as ${name} from '@kit/${folder}';`).join(''),
  require: PACKAGES.map(([name, folder]) => `exports.${name} = require('@kit/${folder}');`).join(''),
};

function bundle(contents, conditions) {
  const stdin = { contents, resolveDir: import.meta.dirname };
  // Without the workspace's `paths`, so that the built packages go in.
  return buildSync({
    stdin,
    conditions,
    bundle: true,
    platform: 'neutral',
    write: false,
    logLevel: 'error',
    tsconfigRaw: {},
  }).outputFiles[0].text;
}

describe.each(Object.entries(PROGRAMS))('with %s', (_, program) => {
  const emits = (...conditions) =>
    /new Function|\bemit(?:Verdict)?\(\w/.test(bundle(program, conditions).replace(/`.*`/g, ''));

  test.each(['browser', 'worker', 'workerd', 'edge-light', 'react-native'])('%s has no emitter', (condition) => {
    expect([emits(), emits(condition), emits(condition, 'kit-full')]).toEqual([true, false, true]);
  });
});

describe('beside the full build', async () => {
  const lean = await import(`data:text/javascript,${encodeURIComponent(bundle(PROGRAMS.import, ['browser']))}`);
  const full = { core, k, json, checks };

  // A user would get the interpreter instead, which would hide that generated code cannot call a lean node.
  observer.onFailure = (error) => {
    throw error;
  };
  core.configure({ compile: 'always' });
  afterAll(() => core.configure({ compile: 'auto' }));

  const parts = {
    text: ({ k }) => k.string().trim().min(2),
    type: ({ k }) => k.string(),
    enum: ({ k }) => k.enum(['a', 'ab']),
    check: ({ k, checks }) => k.string().check(checks.slug()),
    refined: ({ k }) => k.integer().refine((value, { root }) => value > 0 && root !== undefined),
    object: ({ k }) => k.object({ a: k.integer().default(1) }).strict(),
    list: ({ k }) => k.array(k.integer()).max(1),
    union: ({ k }) => k.union([k.object({ a: k.integer() }), k.object({ b: k.string() }), k.null()]),
    recursive: ({ k }) => {
      const tree = k.lazy(() => k.object({ a: tree.optional() }));
      return tree;
    },
    imported: ({ json }) => json.fromJsonSchema({ anyOf: [{ type: 'string', minLength: 2 }, { type: 'integer' }] }),
  };
  const holders = {
    adopted: ({ k }, part) => k.from(part),
    checked: ({ k }, part) => k.from(part).refine((value) => value !== 'ab'),
    field: ({ k }, part) => k.object({ a: part }),
    item: ({ k }, part) => k.array(part).max(1),
    branch: ({ k }, part) => k.union([k.object({ c: k.integer() }), part, k.boolean()]),
    piped: ({ k }, part) => k.unknown().pipe(part).message('No'),
    joined: ({ k }, part) => k.object({ b: k.string().optional() }).and(part),
    negated: ({ k }, part) => k.not(part),
    coerced: ({ k, core }, part) => core.coerce(k.object({ a: part })),
    lazy: ({ k }, part) => k.lazy(() => part).fallback(0),
  };
  const values = [undefined, null, 0, 1, '1', 'a', 'ab', ' A b ', [1], [1, 2], {}, { b: 'x' }];
  const inputs = [...values, ...values.map((a) => ({ a })), ...values.map((value) => [value])];

  test.each(Object.entries(holders))('%s: either holds the schemas of the other', async (_, hold) => {
    const answers = async (schema) => [
      inputs.map((input) => [schema.validate(input), schema.is(input)]),
      await Promise.all(inputs.map((input) => schema.validateAsync(input))),
    ];
    for (const [name, part] of Object.entries(parts)) {
      const expected = await answers(hold(full, part(full)));
      expect(await answers(hold(full, part(lean))), `a lean ${name}`).toEqual(expected);
      expect(await answers(hold(lean, part(full))), `a full ${name}`).toEqual(expected);
    }
  });

  test.each(Object.entries(parts))('%s: either exports the schemas of the other', (_, part) => {
    const exported = (kit, schema) => kit.json.toJsonSchema(schema, { unrepresentable: 'any' });
    const expected = exported(full, part(full));
    expect([exported(full, part(lean)), exported(lean, part(full))]).toEqual([expected, expected]);
  });

  test('the compiler links a lean schema to its source, and says why', () => {
    const Name = lean.k.string();
    expect(compile({ Name }, { from: './schemas.js' }).linked.get('Name')).toContain('kit-full');
    expect(() => compile({ Name })).toThrow('kit-full');
  });

  test('they share their errors and settings', () => {
    expect(() => lean.k.string().parse(1)).toThrow(core.ValidationError);
    core.configure({ messages: { invalid_type: 'Wrong' } });
    expect(() => lean.k.string().parse(1)).toThrow('Wrong');
    lean.core.configure({ messages: undefined });
    expect(() => k.string().parse(1)).toThrow('Expected string');
  });
});
