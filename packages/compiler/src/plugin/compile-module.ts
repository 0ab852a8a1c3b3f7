import { addMapping, GenMapping, setSourceContent, toEncodedMap } from '@jridgewell/gen-mapping';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { Handle, toNode, type AnySchema } from '@kit/core/internal';
import { compileFrom, type Needs } from '../compile.js';
import type { Program, Site } from '../source/program.js';
import { specifierFrom } from '../source/resolve.js';
import type { Script } from '../source/script.js';
import { SourceModule } from '../source/source-module.js';
import { isSchema } from '../source/uses.js';
import { quoted } from '../writing/literals.js';
import { AS_WRITTEN, HELPERS } from './ids.js';

/** What a module becomes in a bundle. */
export interface CompiledModule {
  /** There is none if no schema stands alone. */
  readonly output?: { readonly code: string; readonly map: string; readonly needs: Needs };
  /** Whether the module as it was written may be left out, if none of its exports is used. */
  readonly isPure?: boolean;
  /** The exports that have lost their builders. */
  readonly alone: readonly string[];
  /** Why the module as it was written is in the bundle too. */
  readonly notes: readonly string[];
}

/** Takes the marks out of a text, and maps each of their places to the source. */
function mapped(text: string, marks: readonly Site[], entry: Script): { code: string; map: string } {
  const map = new GenMapping({ file: entry.file });
  const traces = new Map<Script, TraceMap>();
  setSourceContent(map, entry.file.replaceAll('\\', '/'), entry.text);
  const lines = text.split('\n').map((line, index) =>
    line.split('\0').reduce((before, part, at) => {
      if (at % 2 === 0) return before + part;
      const { module, node } = marks[Number(part)]!;
      const [{ script }, source] = [module, module.file.replaceAll('\\', '/')];
      if (!traces.has(script)) traces.set(script, new TraceMap(script.map));
      const original = originalPositionFor(traces.get(script)!, node.loc!.start);
      if (original.line === null) return before;
      addMapping(map, { generated: { line: index + 1, column: before.length }, source, original });
      setSourceContent(map, source, script.text);
      return before;
    }),
  );
  return { code: lines.join('\n'), map: JSON.stringify(toEncodedMap(map)) };
}

/** A class as a plain schema. Whoever needs it as a class gets the source. */
function plain(schema: AnySchema): AnySchema {
  return schema['~standard'].vendor === 'kit' && schema instanceof Function ? new Handle(toNode(schema)) : schema;
}

/** Runs a module, and writes what takes its place. */
export async function compileModule(program: Program, file: string): Promise<CompiledModule> {
  const entry = await program.load(file);
  const schemas = Object.entries(entry.namespace()).flatMap(([name, value]) =>
    isSchema(value) ? [[name, plain(value as AnySchema)] as const] : [],
  );
  if (schemas.length === 0) return { alone: [], notes: [] };
  if (entry.script.commonJs) return { alone: [], notes: ['it is not an ES module, so it is not compiled'] };
  const marks: Site[] = [];
  const origin = new SourceModule(program, entry, (site) => `\0${marks.push(site) - 1}\0`);
  const from = specifierFrom(file, file) + AS_WRITTEN;
  const options = { from, language: 'javascript' } as const;
  const { text, linked, needs } = compileFrom(Object.fromEntries(schemas), options, { origin, helpers: HELPERS });
  const alone = schemas.map(([name]) => name).filter((name) => !linked.has(name));
  const notes = [...linked].map(([name, reason]) => `${name} needs its source: it ${reason}`);
  if (alone.length === 0) return { alone, notes };
  const kept = origin.importsForEffect();
  if (!kept) notes.push('it has side effects, so its source is always bundled');
  const effects = (kept ?? [from]).map((specifier) => `import ${quoted(specifier)};`).join('');
  return {
    output: { ...mapped(effects + text, marks, entry.script), needs },
    isPure: kept !== undefined,
    alone,
    notes,
  };
}
