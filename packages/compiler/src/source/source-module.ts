import { dirname, resolve } from 'node:path';
import { engineOf, type AnySchema, type Engine } from '@kit/core/internal';
import type { Origin } from '../origin.js';
import { standaloneOf } from '../standalone.js';
import { Unwritable } from '../unwritable.js';
import type { Text } from '../writing/piece.js';
import { Import, type Writer } from '../writing/writer.js';
import { Ambient, isSteady } from './ambient.js';
import { Bindings, isBinding, valueOf, type Binding } from './bindings.js';
import { copyOf, refuse, type Marker } from './function-copy.js';
import type { Loaded, OwnModule, Program } from './program.js';
import { resolveImport, specifierFrom } from './resolve.js';
import type { Mention } from './script.js';
import {
  actsOnOthers,
  bareImportsIn,
  effectsIn,
  isAssigned,
  isSetUp,
  isState,
  patchesLanguage,
  setsUpGlobals,
} from './state.js';
import { isFixed, isSchema, keyOf, memberOf, METHODS } from './uses.js';

/** Globals that mean something else in another file. */
const LOCAL = /^(?:require|module|exports|__dirname|__filename|arguments|eval|source)$/;

/** A module of schemas that has run: what of it was read from the machine, and what can be written elsewhere. */
export class SourceModule implements Origin {
  private analysis: { readonly bindings: Bindings; readonly ambient: Ambient } | undefined;

  constructor(
    private readonly program: Program,
    private readonly entry: OwnModule,
    private readonly mark?: Marker,
  ) {}

  get exports(): readonly string[] {
    const { script, namespace, required } = this.entry;
    const all = script.commonJs ? required() : namespace();
    // `export { Id } from './types'` may name a type, which a value of that name would hide.
    const isValue = (name: string): boolean =>
      namespace()[name] !== undefined ||
      this.known.bindings.exported(this.entry, name).some((each) => isBinding(each) && !each.module.script.commonJs);
    return isSchema(all)
      ? []
      : Object.keys(Object(all) as object)
          .filter(isValue)
          .sort();
  }

  /** It is made at first use, by when every `lazy` getter has run. */
  private get known(): NonNullable<SourceModule['analysis']> {
    if (!this.analysis) {
      const bindings = new Bindings(this.program);
      this.analysis = { bindings, ambient: new Ambient(this.program, bindings) };
    }
    return this.analysis;
  }

  ambientIn(name: string): string | undefined {
    const { bindings, ambient } = this.known;
    return bindings
      .exported(this.entry, name)
      .map((each) => ambient.sourceOf(each))
      .find(Boolean);
  }

  copyOfExport(name: string): unknown {
    const { bindings } = this.known;
    const value = this.entry.namespace()[name];
    const mayChange = (binding: Binding): boolean => {
      const isUsed = binding.uses.some(({ inside }) => inside);
      if (binding.module.script.commonJs) return isUsed || !isFixed(value);
      // An object that is empty, or that a function here reads, may be there for other modules to fill.
      return isState(bindings, binding, isUsed || Object.keys(Object(value) as object).length === 0);
    };
    const origins = bindings.exported(this.entry, name);
    if (origins.some((each) => (isBinding(each) ? mayChange(each) : !isFixed(value))))
      throw new Unwritable('may change');
    return value;
  }

  /** What must still be imported for the program to do all that it did. There is no answer if the module itself acts. */
  importsForEffect(): string[] | undefined {
    const { bindings } = this.known;
    const acts = (module: OwnModule): boolean => effectsIn(module).length > 0 || actsOnOthers(bindings, module);
    const leadsToEffect = (start: Loaded): boolean => {
      const all = new Set([start]);
      for (const module of all) for (const other of module.dependencies.values()) all.add(other);
      return bindings.modules.some((each) => all.has(each) && (acts(each) || bareImportsIn(each).length > 0));
    };
    const bare = bareImportsIn(this.entry);
    const kept = [...this.entry.dependencies].filter(([name, module]) => bare.includes(name) || leadsToEffect(module));
    return acts(this.entry) ? undefined : kept.map(([name]) => name);
  }

  functionText(given: object, writer: Writer): Text {
    const site = this.program.siteOf(given);
    // To import one of these would bring in the schemas that its module builds.
    const isBesideSchemas = site && [...site.module.dependencies.values()].some(({ isKit }) => isKit);
    const imported = isBesideSchemas ? undefined : this.importFor(given);
    if (imported) return writer.value(imported);
    if (!site) throw new Unwritable('holds a function or a class of yours');
    if (Object.keys(given).length) refuse('has properties');
    if (patchesLanguage(this.known.bindings)) refuse('may need what its module adds to the language');
    return copyOf(site, (mention) => this.mentionText(site.module, mention, writer), this.mark);
  }

  /** What stands for a variable in the copy of a function, unless that is its own name. */
  private mentionText(module: OwnModule, { id, home }: Mention, writer: Writer): Text | undefined {
    const { name } = id;
    const { bindings, ambient } = this.known;
    if (home === 'global') {
      if (LOCAL.test(name)) refuse(`uses ${name}`);
      if (!isSteady(name) && setsUpGlobals(bindings)) refuse(`uses ${name}, which its module may set up`);
      return undefined;
    }
    if (module.script.imports.has(name)) return writer.value(this.importOf(module, name), true);
    const [binding] = bindings.variable(module, name) as [Binding];
    const [value, source] = [valueOf(binding), ambient.sourceOf(binding)];
    if (source !== undefined) refuse(`uses ${name}, which was made from ${source}`);
    if (isState(bindings, binding, true)) refuse(`uses ${name}, which may change`);
    if (!isSchema(value))
      return typeof value === 'number' ? ['(', writer.value(value), ')'] : writer.value(value, true);
    const [member, engine] = [memberOf(module.script, id), engineOf(value as object) as Engine | undefined];
    if (!engine || !member || !METHODS.has(keyOf(member))) refuse(`builds on the schema ${name}`);
    return writer.value(standaloneOf(value as AnySchema, engine), true);
  }

  /** How some module of the project got a function or a class by an import, if one did. */
  private importFor(given: object): Import | undefined {
    const { bindings } = this.known;
    for (const module of bindings.modules) {
      for (const [local, { name, specifier }] of module.script.imports) {
        const value = valueOf({ module, name: local });
        const isWhole = name === '*' || (name === 'default' && !module.dependencies.get(specifier)?.script);
        const key = Object.keys(isWhole ? (Object(value) as object) : {}).find(
          (each) => Reflect.get(value as object, each) === given,
        );
        if (value !== given && key === undefined) continue;
        const origins = bindings.variable(module, local).filter(isBinding);
        if (origins.every((each) => each.module !== this.entry && !isAssigned(each)))
          return this.importOf(module, local, value === given ? undefined : key);
      }
    }
    return undefined;
  }

  /** The same import as a module's, from beside the entry. */
  private importOf(module: OwnModule, local: string, key?: string): Import {
    const { bindings } = this.known;
    const { specifier, name, attributes } = module.script.imports.get(local)!;
    if (bindings.variable(module, local).some((origin) => isSetUp(bindings, origin)))
      refuse(`uses ${local}, which its module sets up`);
    const path = specifierFrom(this.entry.file, resolve(dirname(module.file), specifier));
    const own = module === this.entry || !specifier.startsWith('.') ? specifier : path;
    const isSame =
      module === this.entry || resolveImport(own, this.entry.file) === resolveImport(specifier, module.file);
    if (!isSame || this.entry.script.commonJs) refuse(`uses ${local}, which cannot be imported from here`);
    return new Import(own, name, attributes, key);
  }
}
