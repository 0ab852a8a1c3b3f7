import { join } from 'node:path';
import { compileFrom, Program, SourceModule } from '@kit/compiler/internal';
import { scratchFolder } from '@kit/testing/folder';

export const KIT = "import * as k from '@kit/fluent';\n";

/** A folder in which Kit's built packages resolve, from every folder inside it. */
export function project(files) {
  return scratchFolder(files, join(import.meta.dirname, '../../node_modules'));
}

/** Compiles `schemas.ts`, or another entry, as the command does. Both modules are then loaded, with shared imports. */
export async function compileProject(files, entry = 'schemas.ts') {
  const { path, write } = project(files);
  const program = new Program();
  const exported = (await program.load(path(entry))).required();
  const schemas = Object.fromEntries(Object.entries(exported).filter(([, value]) => '~standard' in Object(value)));
  const language = entry.endsWith('.cjs') ? 'commonjs' : 'javascript';
  const origin = new SourceModule(program, program.entry);
  const { text, linked } = compileFrom(schemas, { from: `./${entry}`, language }, { origin });
  write('out.js', text);
  write('both.ts', `export * as source from './${entry}'; export * as compiled from './out.js';`);
  const load = async () => (await new Program().load(path('both.ts'))).namespace();
  return { text, linked: Object.fromEntries(linked), load };
}
