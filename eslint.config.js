import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import regexp from 'eslint-plugin-regexp';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.test-d.ts', '**/testing/**', '**/e2e/**'];
const portable = '{core,fluent,sugar,rules,class,variant,checks,json-schema,locales}';

const byName = { regex: '^(?:\\.\\./)+[^.].*/(?:src|scripts)/', message: 'Import another package by its name.' };

/** Allows a package's source only its own files and what `allowed` matches. */
function importsOnly(folders, allowed, message, ...more) {
  const patterns = [{ regex: `^(?!\\.|${allowed})`, message }, byName, ...more];
  return {
    files: [`${folders}/**`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

/** The folders of core, lowest first. Each may import only from those before it. */
const LAYERS = [
  'values',
  'issues',
  'engine',
  'schema',
  'kinds',
  'formats',
  'checks',
  'conversions',
  'authoring',
  'tools',
];

const layers = LAYERS.map((layer, index) => {
  const above = [...LAYERS.slice(index + 1).map((name) => `${name}/`), 'index\\.js', 'internal\\.js'];
  return importsOnly(`packages/core/src/${layer}`, '$', 'Core imports nothing.', {
    regex: `^(?:\\.\\./)+(?:${above.join('|')})`,
    message: `The folders of core stand in this order, and none reaches up: ${LAYERS.join(', ')}.`,
  });
});

export default defineConfig(
  { ignores: ['**/dist', '**/.turbo', '**/fixtures', '**/.samples', '**/.next', '**/next-env.d.ts'] },
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { 'import-x': importX, regexp },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: './tsconfig.json' })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'regexp/no-super-linear-backtracking': 'error',
      'regexp/no-super-linear-move': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // With noUncheckedIndexedAccess, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // Nodes are narrowed by `kind`, since one may come from the other module format's copy of its class.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/prefer-return-this-type': 'off',
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // `{}` is the exact type of any value but `null` and `undefined`, and of an object with no options.
      '@typescript-eslint/no-generated-empty-object-type': 'off',
    },
  },
  { files: ['{packages,apps}/**'], rules: { 'no-restricted-imports': ['error', { patterns: [byName] }] } },
  importsOnly('packages/core/src', '$', 'Core imports nothing.'),
  layers,
  importsOnly(
    'packages/{fluent,sugar,rules,class,variant,checks,json-schema}/src',
    '@kit/core(?:/internal)?$',
    'This package imports only core.',
  ),
  importsOnly('packages/locales/src', '@kit/core$', 'This package needs only the public types of core.'),
  importsOnly(
    'packages/sample/src',
    '(?:@kit/core|fast-check|@faker-js/faker/locale/en)$',
    'This package needs only the public API of core.',
  ),
  importsOnly('packages/zod/src', '(?:@kit/core(?:/internal)?|zod)$', 'This package imports only core and zod.'),
  importsOnly(
    'packages/{source,codegen,compiler,migrate}/src',
    '(?!@kit/(?:project|cli|playground))',
    'The command imports this package, not the other way round.',
  ),
  importsOnly('packages/project/src', '(?!@kit/(?:cli|playground))', 'The command and the editor import this package.'),
  {
    files: [`packages/${portable}/src/**`],
    ignores: tests,
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'StaticBlock', message: "React Native's Babel preset refuses it." },
      ],
      'no-restricted-globals': [
        'error',
        'process',
        'Buffer',
        'require',
        'global',
        '__dirname',
        'setImmediate',
        'window',
        'document',
      ],
    },
  },
  {
    // Tests pass bad input on purpose, and need no annotations.
    files: [...tests, '**/*.js'],
    extends: [tseslint.configs.disableTypeChecked],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
    },
  },
  // Their frameworks are not installed here. `test:examples` lints them with types.
  { files: ['apps/examples/**/*.{ts,tsx}'], extends: [tseslint.configs.disableTypeChecked] },
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
);
