// The end-to-end tests run in a recent VS Code, and the extension promises to run in the one that its manifest names.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../manifest.json';
import { packageFolder } from '../../scripts/paths.js';

const typesOf = (name) => join(packageFolder, 'node_modules/@types', name);

test('the types are those of the oldest editor, and no proposed API is asked for', () => {
  const { version } = JSON.parse(readFileSync(join(typesOf('vscode'), 'package.json'), 'utf8'));
  expect(manifest.engines.vscode).toBe('^1.96.0');
  expect(version).toMatch(/^1\.96\./);
  expect(manifest).not.toHaveProperty('enabledApiProposals');
});

test('the host compiles against them, and against the language of its Node 20', () => {
  const root = join(packageFolder, '../..');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson({ ...config.compilerOptions, lib: ['ES2023', 'DOM'] }, root);
  const program = ts.createProgram([join(packageFolder, 'src/host/extension.ts')], {
    ...options,
    pathsBasePath: root,
    typeRoots: [join(root, 'node_modules/@types')],
  });
  const host = program.getSourceFiles().filter(({ text }) => text.includes("from 'vscode'"));
  const errors = host.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(host.length).toBeGreaterThan(10);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
