// Type-checks and runs every `ts` block of the docs, each as a module of its own.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { configure } from '@kit/core';
import ts from 'typescript';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { pages } from './testing/pages.js';
import { programOf } from './testing/program.js';
import { root } from './testing/workspace.js';

// Here the samples can import the SDKs that the conformance tests use.
const folder = join(root, 'apps/conformance/.samples');

const samples = pages.flatMap(({ page, text }) =>
  [...text.matchAll(/^```ts\n([^]*?)^```$/gm)].map(({ 1: source, index }) => {
    const line = text.slice(0, index).split('\n').length;
    // A block that starts with `// name.ts` can be imported by the others on its page.
    const name = /^\/\/ ([\w./-]+\.ts)\n/.exec(source)?.[1] ?? `line-${line}.ts`;
    return { place: `${page}:${line}`, file: join(folder, page, name), source };
  }),
);

/** Turns each `expression; // => value` into an assertion. */
function withAssertions(source) {
  const tree = ts.createSourceFile('sample.ts', source, ts.ScriptTarget.Latest, true);
  const edits = [];
  (function visit(node) {
    const promised =
      ts.isExpressionStatement(node) && /^\s*\/\/ => (.*(?:\n *\/\/ {2}.*)*)/.exec(source.slice(node.end));
    if (!promised) return void ts.forEachChild(node, visit);
    const value = promised[1].replace(/\n *\/\//g, '\n');
    edits.unshift([node.getStart(), node.end, `expectSample(${node.expression.getText()}).toEqual(${value}\n);`]);
  })(tree);
  expect(edits, source).toHaveLength(source.split('// => ').length - 1);
  const body = edits.reduce((text, [start, end, edit]) => text.slice(0, start) + edit + text.slice(end), source);
  return `${body}\nimport { expect as expectSample } from 'vitest';`;
}

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  for (const { file, source } of samples) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, withAssertions(source));
  }
  // Samples are compiled as a user's project would be, not with the options of Kit's own source.
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions: { target: 'es2022' } }));
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
});

afterEach(() => configure({ compile: 'auto', messages: undefined }));

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('every sample type-checks', () => {
  const program = programOf(samples.map(({ file }) => file));
  const errors = samples.flatMap(({ place, file }) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(file))
      .map(({ messageText }) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`),
  );
  expect(samples.length).toBeGreaterThan(20);
  expect(errors).toEqual([]);
});

test.each(samples)('$place runs', async ({ file }) => {
  await expect(import(file)).resolves.toBeDefined();
});
