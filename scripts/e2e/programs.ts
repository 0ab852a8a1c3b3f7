import { expect } from 'vitest';

/** A schema for `{ type: 'user', age }` in each flavour, and the packages that it needs beside core. */
export const SPELLINGS = {
  fluent: {
    needs: ['fluent'],
    schema: `fluent.object({ type: fluent.literal('user'), age: fluent.integer().min(0) })`,
  },
  sugar: {
    needs: ['sugar'],
    schema: `sugar.shape({ type: sugar.isEq('user'), age: sugar.isInt().and(sugar.isGte(0)) })`,
  },
  rules: {
    needs: ['rules'],
    schema: `rules.object({ type: rules.string([rules.oneOf(['user'])]), age: rules.integer([rules.min(0)]) })`,
  },
  class: {
    needs: ['class'],
    schema: `new (class extends classes.MapSchema { type = classes.Field.enum(['user']); age = classes.Field.integer({ min: 0 }); })()`,
  },
  variant: {
    needs: ['variant', 'rules'],
    schema: `variant.tagged('type', { user: rules.object({ age: rules.integer([rules.min(0)]) }) })`,
  },
  checks: {
    needs: ['checks', 'fluent'],
    schema: `fluent.object({ type: fluent.string().check(checks.slug()), age: fluent.integer().min(0) })`,
  },
  'json-schema': {
    needs: ['json-schema', 'fluent'],
    schema: `jsonSchema.fromJsonSchema(jsonSchema.toJsonSchema(fluent.object({ age: fluent.integer().min(0) })))`,
  },
};

const LOCAL = { class: 'classes', 'json-schema': 'jsonSchema' };

const LOADERS = {
  mjs: (local, module) => `import * as ${local} from '${module}';`,
  cjs: (local, module) => `const ${local} = require('${module}');`,
};

/** Export conditions, and whether Kit generates code under them. */
const BUILDS = [
  [[], true],
  [['browser'], false],
  [['browser', 'kit-full'], true],
];

/** Runs a program that validates often enough to reach both engines: as ESM and as CJS, with each build. */
export function expectToValidate(project, { needs, schema }, scope = '@kit') {
  for (const [extension, load] of Object.entries(LOADERS)) {
    project.write(
      `main.${extension}`,
      `${['core', ...needs].map((name) => load(LOCAL[name] ?? name, `${scope}/${name}`)).join('\n')}
      const schema = ${schema};
      const answers = new Set();
      let generated = false;
      globalThis.Function = new Proxy(Function, { construct: (real, args) => ((generated = true), new real(...args)) });
      for (let round = 0; round < 200; round++) {
        try { schema.parse({ type: 'user', age: -1 }); }
        catch (error) {
          answers.add(JSON.stringify([schema.parse({ type: 'user', age: 3 }), error instanceof core.ValidationError, core.formatPath(error.issues[0].path), error.issues[0].code]));
        }
      }
      console.log('[' + [generated, ...answers] + ']');`,
    );
    for (const [conditions, generates] of BUILDS) {
      const printed = project.run('node', ...conditions.map((name) => `--conditions=${name}`), `main.${extension}`);
      expect(JSON.parse(printed)).toEqual([generates, [{ type: 'user', age: 3 }, true, 'age', 'too_small']]);
    }
  }
}

/** Serves a route and registers JSON Schema, as ESM and as CJS. Fastify must be installed. */
export function expectToServe(project, scope = '@kit') {
  for (const [extension, load] of Object.entries(LOADERS)) {
    project.write(
      `serve.${extension}`,
      `${load('k', `${scope}/fluent`)}
      ${load('kit', `${scope}/fastify`)}
      ${load('registered', `${scope}/json-schema/register`)}
      ${load('server', 'fastify')}
      const querystring = k.object({ page: k.integer() });
      const { type } = querystring['~standard'].jsonSchema.input({ target: 'draft-07' });
      const app = server.fastify().register(kit.default).get('/', { schema: { querystring } }, ({ query }) => [query, type]);
      app.inject('/?page=2').then(({ body }) => console.log(body));`,
    );
    expect(JSON.parse(project.run('node', `serve.${extension}`))).toEqual([{ page: 2 }, 'object']);
  }
}

/** Words an issue in German, as ESM and as CJS. */
export function expectToTranslate(project, scope = '@kit') {
  const programs = {
    mjs: `import * as k from '${scope}/fluent';\nimport de from '${scope}/locales/de';`,
    cjs: `const k = require('${scope}/fluent');\nconst de = require('${scope}/locales/de');`,
  };
  for (const [extension, imports] of Object.entries(programs)) {
    const print = 'console.log(k.number().validate(null, { messages: de }).issues[0].message);';
    project.write(`german.${extension}`, `${imports}\n${print}`);
    expect(project.run('node', `german.${extension}`).trim()).toBe('Muss eine Zahl sein');
  }
}

/** Checks a good and a bad file, and generates and compiles schemas, with the installed binary. */
export function expectCommandToWork(project, scope = '@kit') {
  const kit = 'node_modules/.bin/kit';
  project.write(
    'port.ts',
    `import * as k from '${scope}/fluent';\nexport const config = k.object({ port: k.integer() });`,
  );
  project.write('good.toml', 'port = 80\n');
  project.write('bad.yaml', '# A comment\nport: eighty\n');
  project.run(kit, 'check', '--schema', 'port.ts#config', 'good.toml');
  const { status, stdout } = project.attempt(
    kit,
    'check',
    '--schema',
    'port.ts#config',
    '--format',
    'json',
    'bad.yaml',
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    [{ file: 'bad.yaml', line: 2, column: 7, code: 'invalid_type' }],
  ]);

  project.write('model.ts', '/** @schema */\nexport interface Config { port: number }\n');
  project.run(kit, 'generate', 'model.ts');
  expect(JSON.parse(project.run(kit, 'export', 'model.schema.ts#configSchema'))).toMatchObject({ required: ['port'] });

  for (const [extension, load] of Object.entries(LOADERS)) {
    const exported = extension === 'mjs' ? 'export const ' : 'exports.';
    project.write(
      `rules.${extension}`,
      `${load('k', `${scope}/fluent`)}
      ${exported}Plain = k.object({ port: k.union([k.integer(), k.enum(['auto'])]) });
      ${exported}Even = k.integer().refine((value) => value % 2 === 0);
      let calls = 0;
      ${exported}Counted = k.integer().refine(() => ++calls > 1);`,
    );
    expect(project.run(kit, 'compile', `rules.${extension}`)).toMatch(/Even, Plain stand alone\n {2}Counted needs/);
    project.write(
      `use.${extension}`,
      `${load('compiled', `./rules.compiled.${extension}`)}
      console.log(JSON.stringify([compiled.Plain.validate({ port: 'autto' }).issues[0].params.suggestion, compiled.Even.is(3), [1, 1].map(compiled.Counted.is)]));`,
    );
    const printed = project.run('node', '--disallow-code-generation-from-strings', `use.${extension}`);
    expect(JSON.parse(printed)).toEqual(['auto', false, [false, true]]);
  }
}
