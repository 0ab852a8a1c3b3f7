import { formatIssues, type Issue } from '@kit/core';
import type { Installed } from './installed.js';
import { Manifest } from './manifest.js';

const ROUNDS = 200;

const BAD_MANIFEST = {
  name: 'My Package',
  version: '1.0',
  type: 'modul',
  author: { name: 'Ada', email: 'ada@' },
  exports: { '.': { import: ['./index.js', 'index.mjs'] } },
  dependencies: { zod: 4 },
};

function indented(issues: readonly Issue[]): string {
  return formatIssues(issues).replace(/^/gm, '  ');
}

function rate(installed: readonly Installed[]): string {
  const start = performance.now();
  for (let round = 0; round < ROUNDS; round++) for (const { manifest } of installed) Manifest.validate(manifest);
  return Math.round((1000 * ROUNDS * installed.length) / (performance.now() - start)).toLocaleString('en');
}

/** Validates the manifests, and then one that is wrong on purpose. */
export function report(installed: readonly Installed[]): string {
  const invalid = installed.flatMap(({ label, manifest }) => {
    const result = Manifest.validate(manifest);
    return result.ok ? [] : [`${label}\n${indented(result.issues)}`];
  });
  const bad = Manifest.validate(BAD_MANIFEST);
  return [
    ...invalid,
    `\nValidated the package.json of ${installed.length} installed packages: ${invalid.length} have issues.`,
    `That runs at ${rate(installed)} manifests a second, over ${ROUNDS} rounds.`,
    `\nA manifest that is wrong on purpose:\n  ${JSON.stringify(BAD_MANIFEST)}\n\nIts issues:`,
    bad.ok ? '  none' : indented(bad.issues),
  ].join('\n');
}
