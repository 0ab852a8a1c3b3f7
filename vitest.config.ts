import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));
const ownBehaviour = 'packages/{core,fluent,sugar,rules,class,variant,checks,json-schema}/src/**/*.test.ts';
const sharedBehaviour = 'apps/conformance/src/**/*.test.ts';
const behaviour = [ownBehaviour, sharedBehaviour];
/** These change no global state, so their files can share what they import. */
const stateless = [
  'packages/{codegen,fastify,sample,source,zod}/src/**/*.test.ts',
  'packages/project/src/{check,mapping}/**/*.test.ts',
  'apps/playground/src/{assist,panel}/**/*.test.ts',
];
const onceOnly = '**/*.once.test.ts';
const slow = '**/*.slow.test.ts';
const ignored = ['apps/examples/**', '**/node_modules/**', '**/dist/**', '**/fixtures/**', '**/e2e/**'];

/** The behaviour suite, or a part of it, on one engine. */
function onEngine(engine: string, include = behaviour, name = engine): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include,
      exclude: [...ignored, onceOnly, slow],
      setupFiles: [`config/${engine}.ts`],
      isolate: false,
    },
  };
}

/** The same suite on the source as the lean build has it. */
const onLeanBuild: TestProjectInlineConfiguration = {
  extends: true,
  plugins: [
    {
      name: 'lean',
      enforce: 'pre',
      async transform(text, path) {
        const { leanSource, SOURCES } = await import('./config/lean.js');
        return SOURCES.test(path) ? leanSource(text) : undefined;
      },
    },
  ],
  test: {
    ...onEngine('slow-lean').test,
    include: [...behaviour, 'scripts/compatibility/compiled.test.ts'],
  },
};

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@kit\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@kit\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      onEngine('interpreted'),
      onEngine('compiled', [ownBehaviour]),
      onEngine('compiled', [sharedBehaviour], 'slow-compiled'),
      onLeanBuild,
      {
        extends: true,
        test: {
          name: 'once',
          include: [
            `{packages,apps}/${onceOnly}`,
            'packages/!(core|fluent|sugar|rules|class|variant|checks|json-schema)/**/*.test.ts',
            'apps/!(conformance)/**/*.test.ts',
            'scripts/**/*.test.ts',
          ],
          exclude: [...ignored, slow, ...stateless],
        },
      },
      { extends: true, test: { name: 'stateless', include: stateless, exclude: [...ignored, slow], isolate: false } },
      { extends: true, test: { name: 'slow', include: [`{packages,apps,scripts}/${slow}`], exclude: ignored } },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          // Only type tests must type-check: other tests pass bad input on purpose.
          typecheck: {
            enabled: true,
            only: true,
            include: ['{packages,apps}/**/*.test-d.ts'],
            exclude: ignored,
            tsconfig: 'config/tsconfig.types.json',
          },
        },
      },
    ],
  },
});
