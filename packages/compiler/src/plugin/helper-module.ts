import { createHash } from 'node:crypto';
import type { Needs } from '../compile.js';
import { Layout } from '../writing/layout.js';
import { ValueWriter } from '../writing/value-writer.js';
import { Helper } from '../writing/writer.js';
import { HELPERS } from './ids.js';

/** The modules of helpers that have been named, by their specifiers. */
const named = new Map<string, Needs>();

/** The specifier of the one module that serves all these needs. */
export function helpersFor(all: readonly Needs[]): string {
  const union = (key: keyof Needs): string[] => [...new Set(all.flatMap((needs) => needs[key]))].sort();
  const needs = { helpers: union('helpers'), members: union('members') };
  const specifier = `${HELPERS}-${createHash('sha256').update(JSON.stringify(needs)).digest('hex').slice(0, 12)}`;
  named.set(specifier, needs);
  return specifier;
}

/** The text of such a module. No bundler could leave out the members of classes that it does. */
export function helpersText(specifier: string): string | undefined {
  const { helpers, members } = named.get(specifier) ?? {};
  if (!helpers || !members) return undefined;
  const writer = new ValueWriter();
  for (const name of members) writer.graph.reads(name);
  const values = helpers.map((name) => writer.value(new Helper(name)));
  writer.graph.settle();
  // What is read twice gets a name, which an export needs.
  const layout = new Layout([values, values]);
  const exports = helpers.map((name, index) => `export { ${layout.write(values[index]!)} as ${name} };`);
  return [...layout.finish(), ...exports].join('\n');
}
