import { dataTypeName, schemaName, toDataName } from '../model/naming.js';
import { hasDataType, needsToData } from '../model/facts.js';
import type { Definition, Export } from '../model/shape.js';
import { Names } from '../print/names.js';
import type { Flavour } from '../print/plan.js';
import { Printer, type Host } from '../print/printer.js';
import { Refusal } from '../problem.js';
import { outputPath } from '../project/output-file.js';
import { SUPPORT } from './support.js';
import { access, braces, isIdentifier, quote } from '../print/syntax.js';

/** The names that generated code uses for itself. An import by one of these is renamed. */
const RESERVED = `data value item key items default globalThis undefined Object Array Map Set Date RegExp TypeError
  ReadonlyArray ReadonlyMap ReadonlySet NonNullable Exclude Omit Function`.split(/\s+/);

/** What a definition can be named for. */
export type Role = 'schema' | 'toData' | 'dataType' | 'valueType';

function wantedName({ name, exportAs }: Definition, role: Role): string {
  if (role === 'schema') return exportAs ?? schemaName(name);
  return role === 'toData' ? toDataName(name) : role === 'dataType' ? dataTypeName(name) : name;
}

/** What a generated file depends on in its project. */
export interface Surroundings {
  readonly flavour: Flavour;
  /** The specifier of one of Kit's packages, such as `'fluent'`. */
  readonly kit: (name: string) => string;
  /** Whether the project has `exactOptionalPropertyTypes`. Without it, `undefined` is a value of every optional key. */
  readonly exactKeys: boolean;
  specifier(file: string): string;
  /** Whether the file may still be loading when the output runs. */
  mayBeLoading(file: string): boolean;
}

/** The names in one generated file, with the imports and support functions that they call for. */
export class Scope extends Names implements Host {
  /** The local declarations that have been named, and so must be written. It grows while they are. */
  readonly needed: [Definition, Role][] = [];
  readonly printer: Printer;
  /** The classes that have been printed since they were last taken. */
  readonly classes: (() => string)[] = [];
  private readonly globals = new Set(RESERVED);
  private readonly locals = new Map<Definition, Partial<Record<Role, string>>>();
  private readonly imports = new Map<string, Map<string, { local: string; value: boolean }>>();
  private readonly supports = new Map<keyof typeof SUPPORT, string>();

  constructor(
    readonly file: string,
    readonly surroundings: Surroundings,
    marked: readonly Definition[],
  ) {
    super(surroundings.kit, RESERVED);
    this.printer = new Printer(surroundings.flavour, this);
    // No type of the user's may take the usual name.
    if (surroundings.flavour === 'fluent') this.use('fluent', 'Chain');
    for (const definition of marked) {
      const roles: Role[] = ['schema'];
      if (hasDataType(definition.shape)) roles.push('dataType');
      if (needsToData(definition.shape)) roles.push('toData');
      for (const role of roles) {
        const wanted = wantedName(definition, role);
        if (this.of(definition, role) !== wanted)
          throw new Refusal(
            `The name ${wanted} is taken in the generated file. Rename the type, or its schema`,
            definition.place,
          );
      }
    }
  }

  declare(text: () => string): void {
    this.classes.push(text);
  }

  /** A type that every flavour exports. */
  kitType(name: 'Schema' | 'Infer' | 'InferInput'): string {
    return this.use(this.surroundings.flavour, name, true);
  }

  /** The type of a schema with this output and input, and the flavour's methods. */
  schemaType(types: readonly string[]): string {
    return this.typeIn(this.surroundings.flavour, types);
  }

  /** The name of a definition's schema, function or type. */
  of(definition: Definition, role: Role): string {
    const wanted = wantedName(definition, role);
    if (definition.owner !== this.file)
      return this.imported(
        { file: outputPath(definition.owner), name: wanted, members: [] },
        role === 'dataType' ? 'type' : 'value',
      );
    const names = this.locals.get(definition) ?? {};
    this.locals.set(definition, names);
    if (!names[role]) this.needed.push([definition, role]);
    return (names[role] ??= this.fresh(wanted));
  }

  imported({ file, package: library, name, members }: Export, use: 'type' | 'value'): string {
    const specifier = file === undefined ? library : this.surroundings.specifier(file);
    if (specifier === undefined) return members.reduce(access, this.global(name));
    const names = this.imports.get(specifier) ?? new Map<string, { local: string; value: boolean }>();
    this.imports.set(specifier, names);
    const entry = names.get(name) ?? {
      local: this.fresh(isIdentifier(name) && name !== 'default' ? name : 'Model'),
      value: false,
    };
    names.set(name, { ...entry, value: entry.value || use === 'value' });
    return members.reduce(access, entry.local);
  }

  global(name: string): string {
    if (!this.taken.has(name)) this.globals.add(this.fresh(name));
    return this.globals.has(name) ? name : `globalThis.${name}`;
  }

  support(name: keyof typeof SUPPORT): string {
    if (!this.supports.has(name)) this.supports.set(name, this.fresh(name));
    return this.supports.get(name)!;
  }

  importLines(): string[] {
    const lines = [...this.imports.keys()].sort().map((specifier) => {
      const entries = [...this.imports.get(specifier)!].sort(([a], [b]) => (a < b ? -1 : 1));
      const typesOnly = entries.every(([, { value }]) => !value);
      const names = entries.map(([name, { local, value }]) => {
        const binding = name === local ? name : `${isIdentifier(name) ? name : quote(name)} as ${local}`;
        return value || typesOnly ? binding : `type ${binding}`;
      });
      return `import ${typesOnly ? 'type ' : ''}${braces(names)} from ${quote(specifier)};`;
    });
    return [...this.kitImports(), ...lines];
  }

  supportBlocks(): string[] {
    return [...this.supports].map(([name, local]) => SUPPORT[name](local, this));
  }
}
