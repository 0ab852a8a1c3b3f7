import { readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Needs } from '../compile.js';
import { isOwnCode } from '../source/javascript.js';
import type { Resolver } from '../source/program.js';
import { specifierFrom } from '../source/resolve.js';
import { Script, type Imported } from '../source/script.js';
import { isName, quoted } from '../writing/literals.js';
import type { Compiled } from './builders.js';
import type { CompiledModule } from './compile-module.js';
import { helpersFor } from './helper-module.js';
import { AS_WRITTEN } from './ids.js';
import type { Included } from './included.js';
import { compileApart, type Outcome } from './worker.js';

/** What one hook of the bundler can do. */
export interface Host {
  readonly resolve: Resolver;
  /** Says that the result depends on a file. */
  readonly watch: (file: string) => void;
}

/** An export that a module only passes on from another. */
interface Passed {
  readonly exported: string;
  readonly file: string;
  readonly name: string;
  readonly what: Compiled | true;
}

function stampOf(files: readonly string[]): string {
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return stats.map((each) => [each?.size, each?.mtimeMs, each?.ctimeMs]).join();
}

function nameText(name: string): string {
  return isName(name) ? name : quoted(name);
}

/** The modules of a build: those that are compiled, and those that pass their schemas on. */
export class Modules {
  /** What the bundler adds to `import.meta.env`. */
  env: Readonly<Record<string, unknown>> = {};
  private readonly outcomes = new Map<string, Promise<readonly [Outcome, stamp: string]>>();
  private readonly scripts = new Map<string, Script>();

  /** What all included modules need. It is forgotten at each new build or edit. */
  needs: Promise<Needs[]> | undefined;

  constructor(private readonly included: Included) {}

  /** The specifier of a compiled module's helpers. It is the same for all, since it is made from the needs of all. */
  async helpersOf(file: string, own: Needs, { resolve }: Host): Promise<string> {
    const needsOf = async (other: string): Promise<Needs[]> => {
      // A module that does not load is at fault only if it is imported.
      const { output } = await this.compiled(other, { resolve, watch: () => undefined }).catch(() => ({
        output: undefined,
      }));
      return output ? [output.needs] : [];
    };
    this.needs ??= Promise.all(this.included.list(dirname(file)).map(needsOf)).then((all) => all.flat());
    return helpersFor([own, ...(await this.needs)]);
  }

  /** What an included module becomes. It is compiled again once a file that it read has changed. */
  async compiled(file: string, host: Host): Promise<CompiledModule> {
    const known = this.outcomes.get(file);
    const [old, stamp] = (await known) ?? [];
    if (this.outcomes.get(file) === known && (!old || 'error' in old || stampOf(old.files) !== stamp)) {
      const stamped = (fresh: Outcome): [Outcome, string] => [fresh, stampOf(fresh.files)];
      this.outcomes.set(file, compileApart(file, this.env, host.resolve).then(stamped));
    }
    const [outcome] = await this.outcomes.get(file)!;
    for (const each of outcome.files) host.watch(each);
    if ('error' in outcome) throw new Error(`${file} could not be compiled: ${outcome.error}`);
    return outcome;
  }

  /** Whether a module as it was written only declares things, as the last compilation found. */
  async isPure(file: string): Promise<boolean> {
    const [outcome] = (await this.outcomes.get(file)) ?? [];
    return outcome !== undefined && !('error' in outcome) && outcome.isPure === true;
  }

  /** The compiled schemas among a module's exports. */
  async exportsOf(file: string, host: Host, above: readonly string[] = []): Promise<Compiled> {
    const own = this.included.has(file) ? await this.compiled(file, host) : undefined;
    if (own?.output) return new Map(own.alone.map((name) => [name, true]));
    return new Map((await this.passedBy(file, host, above)).map(({ exported, what }) => [exported, what]));
  }

  /** A module that passes compiled schemas on, with their sources in their place. */
  async withSources(file: string, host: Host): Promise<string> {
    const [passed, self] = [await this.passedBy(file, host, []), quoted(specifierFrom(file, file))];
    const lines = passed.map(({ exported, file: other, name }) => {
      const clause = name === '*' ? `* as ${nameText(exported)}` : `{ ${nameText(name)} as ${nameText(exported)} }`;
      return `export ${clause} from ${quoted(specifierFrom(file, other) + AS_WRITTEN)};`;
    });
    if (this.scripts.get(file)?.exports.has('default') && passed.every(({ exported }) => exported !== 'default'))
      lines.push(`export { default } from ${self};`);
    return [`export * from ${self};`, ...lines].join('\n');
  }

  private scriptOf(file: string): Script | undefined {
    const text = readFileSync(file, 'utf8');
    if (!/\bexport\s*(?:[*{]|default\b(?!\s+(?:async|function|class)\b))/.test(text)) return undefined;
    try {
      if (this.scripts.get(file)?.text !== text) this.scripts.set(file, new Script(file, text));
      return this.scripts.get(file);
    } catch {
      // The bundler reports what does not parse.
      return undefined;
    }
  }

  private async passedBy(file: string, host: Host, above: readonly string[]): Promise<Passed[]> {
    const script = isOwnCode(file) && !above.includes(file) ? this.scriptOf(file) : undefined;
    if (!script) return [];
    const named = [...script.exports].flatMap(([exported, from]): (readonly [string | undefined, Imported])[] => {
      const imported = typeof from === 'string' ? script.imports.get(from) : from;
      return imported ? [[exported, imported]] : [];
    });
    const stars = script.stars.map((specifier) => [undefined, { specifier, name: '*' }] as const);
    const passed: Passed[] = [];
    for (const [exported, { specifier, name }] of [...named, ...stars]) {
      const other = await host.resolve(specifier, file);
      if (other === undefined || !isOwnCode(other)) continue;
      const all = await this.exportsOf(other, host, [...above, file]);
      const what = name === '*' ? all.size > 0 && all : all.get(name);
      if (exported !== undefined && what) passed.push({ exported, file: other, name, what });
      for (const [each, inner] of exported === undefined ? all : [])
        if (each !== 'default' && !script.exports.has(each))
          passed.push({ exported: each, file: other, name: each, what: inner });
    }
    if (passed.length) host.watch(file);
    return passed;
  }
}
