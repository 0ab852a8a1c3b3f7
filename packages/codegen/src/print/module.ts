import { canNameType, Names, pascalCase } from './names.js';
import { inOrder } from './order.js';
import { opened, partsOf, type Code, type Definition, type Flavour, type Plan } from './plan.js';
import { Printer, type Host, type Referent } from './printer.js';
import { braces, docComment, isIdentifier, quote } from './syntax.js';
import { changesType, TypeWriter, type Side } from './types.js';

/** A declaration file spells an inferred type out, and the compiler gives up at a million characters. */
export const MOST_INFERRED = 2000;

export interface ModuleOptions {
  readonly flavour?: Flavour | undefined;
  /** The specifier of one of Kit's packages, such as `'fluent'`. */
  readonly specifierOf?: ((name: string) => string) | undefined;
  /** Names that the plans and the preamble use for themselves. */
  readonly reserved?: Iterable<string>;
}

/** What is known of a definition that has been printed. */
interface Printed extends Code {
  readonly extensible: boolean;
  /** About how many types its inferred one is made of. */
  readonly size: number;
}

/** Writes definitions as a module of TypeScript. */
export class ModuleWriter implements Host {
  readonly names: Names;
  private readonly printer: Printer;
  private readonly locals = new Map<Definition, string>();
  private readonly printed = new Map<Definition, Printed>();
  private readonly blocks: (() => string)[] = [];
  private readonly aliases = { output: new Map<Definition, string>(), input: new Map<Definition, string>() };
  private readonly unwritten: [Definition, Side][] = [];
  private readonly types = new Map<Definition, string[]>();
  private readonly changing = new Map<Definition, boolean>();
  /** The definitions whose types are written out, since their constants state them. */
  private readonly stated = new Set<Definition>();
  private recursive = new Set<Definition>();

  constructor({ flavour = 'fluent', specifierOf = (name) => `@kit/${name}`, reserved = [] }: ModuleOptions) {
    this.names = new Names(specifierOf);
    for (const name of reserved) this.names.fresh(name);
    this.printer = new Printer(flavour, this);
  }

  use(from: string, name: string): string {
    return this.names.use(from, name);
  }

  fresh(wanted: string): string {
    return this.names.fresh(wanted);
  }

  declare(text: () => string): void {
    this.blocks.push(text);
  }

  refer(to: Definition): Referent {
    const printed = this.printed.get(to);
    if (printed) return { ...printed, ready: true };
    const flavour = this.printer.isClass(this.planOf(to)) ? 'named class' : undefined;
    return { text: this.locals.get(to)!, flavour, ready: false, extensible: false };
  }

  typeOf(plan: Plan, side: Side = 'output'): string {
    const ofKind = (kind: string): string => this.names.use('core', kind === 'json' ? 'JsonValue' : 'FileValue', true);
    return new TypeWriter({ of: (to, its) => this.alias(to, its), ofKind }, side).text(plan);
  }

  /** The text of the module. `preamble` goes between the imports and the schemas. */
  text(roots: readonly Definition[], preamble: readonly string[] = []): string {
    const { ordered, recursive } = inOrder(roots);
    this.recursive = recursive;
    // Exports have the first pick of names.
    for (const definition of new Set([...roots, ...ordered])) this.locals.set(definition, this.fresh(definition.name));
    for (const definition of ordered) this.write(definition);
    for (const [definition, side] of this.unwritten) this.writeAlias(definition, side);
    const renamed = ordered.flatMap((definition) => {
      const local = this.locals.get(definition)!;
      const others = definition.exports.filter((name) => name !== local && name !== 'default');
      return others.map((name) => `${local} as ${isIdentifier(name) ? name : quote(name)}`);
    });
    const main = ordered.find(({ exports }) => exports.includes('default'));
    const blocks = [
      this.names.kitImports().join('\n'),
      ...preamble,
      ...this.blocks.map((block) => block()),
      renamed.length || !ordered.length ? `export ${braces(renamed)};` : '',
      main ? `export default ${this.locals.get(main)!};` : '',
    ];
    return `${blocks.filter(Boolean).join('\n\n')}\n`;
  }

  /** A class has no place for metadata of its own, so that of a commented definition is left to the comment. */
  private planOf({ plan, commented }: Definition): Plan {
    return commented && this.printer.flavour === 'class' ? { ...opened(plan), meta: undefined } : opened(plan);
  }

  private prefix(definition: Definition): string {
    return definition.exports.includes(this.locals.get(definition)!) ? 'export ' : '';
  }

  private sizeOf(plan: Plan): number {
    const own = plan.kind === 'reference' ? (this.printed.get(plan.to)?.size ?? 1) : 1;
    // A wrapper has its input, its output and what it wraps.
    const copies = (plan.absence ?? plan.default ?? plan.nullable) ? 3 : 1;
    return copies * partsOf(plan).reduce((sum, part) => sum + this.sizeOf(part), own);
  }

  private write(definition: Definition): void {
    const { printer } = this;
    const name = this.locals.get(definition)!;
    const plan = this.planOf(definition);
    const { description } = opened(definition.plan).meta ?? {};
    const comment = !plan.meta && typeof description === 'string' ? `${docComment(description)}\n` : '';
    const head = comment + this.prefix(definition);
    const size = this.sizeOf(plan);
    const isTagged = plan.kind === 'tagged';
    if (printer.isClass(plan) || (printer.flavour === 'class' && !isTagged && !this.recursive.has(definition))) {
      const declaration = printer.declaration(name, plan);
      this.blocks.push(() => [...(this.types.get(definition) ?? []), head + declaration()].join('\n\n'));
      this.printed.set(definition, { text: name, flavour: 'named class', extensible: printer.isClass(plan), size: 1 });
      return;
    }
    // An inferred type is better where it can be had, since it keeps `shape`, `pick` and the like.
    const annotated = this.recursive.has(definition) || size > MOST_INFERRED;
    const hint = pascalCase(name);
    const code =
      annotated || (!isTagged && plan.kind !== 'reference') ? printer.adopted(plan, hint) : printer.schema(plan, hint);
    const statement = `${head}const ${name}${annotated ? `: ${this.annotation(definition)}` : ''} = ${code.text};`;
    const extensible = plan.kind === 'object' && !annotated && !plan.steps?.length;
    this.printed.set(definition, { text: name, flavour: code.flavour, extensible, size: annotated ? 1 : size });
    if (definition.exports.length && canNameType(name)) this.alias(definition, 'output');
    this.blocks.push(() => {
      const types = this.types.get(definition) ?? [];
      return annotated ? [...types, statement].join('\n\n') : [statement, ...types].join('\n');
    });
  }

  private annotation(definition: Definition): string {
    this.stated.add(definition);
    const sides = new Set([this.alias(definition, 'output'), this.alias(definition, 'input')]);
    return this.names.typeIn(this.printer.flavour, [...sides]);
  }

  private changes(start: Definition): boolean {
    if (!this.changing.has(start)) {
      const plans = new Set([start.plan]);
      for (const plan of plans)
        for (const part of plan.kind === 'reference' ? [plan.to.plan, ...partsOf(plan)] : partsOf(plan))
          plans.add(part);
      this.changing.set(start, [...plans].some(changesType));
    }
    return this.changing.get(start)!;
  }

  /** The name of a definition's type, which is then written. */
  private alias(definition: Definition, given: Side): string {
    const side = given === 'input' && this.changes(definition) ? given : 'output';
    const known = this.aliases[side].get(definition);
    if (known) return known;
    const name = this.locals.get(definition)!;
    const isClass = this.refer(definition).flavour === 'named class';
    const own = side === 'output' && !isClass && canNameType(name);
    const alias = own ? name : this.fresh(`${pascalCase(name)}${side === 'input' ? 'Input' : 'Data'}`);
    this.aliases[side].set(definition, alias);
    this.unwritten.push([definition, side]);
    return alias;
  }

  private writeAlias(definition: Definition, side: Side): void {
    const name = this.locals.get(definition)!;
    const alias = this.aliases[side].get(definition)!;
    const type =
      this.stated.has(definition) || this.recursive.has(definition)
        ? this.typeOf(definition.plan, side)
        : `${this.names.use(this.printer.flavour, side === 'input' ? 'InferInput' : 'Infer', true)}<typeof ${name}>`;
    const line = `${alias === name ? this.prefix(definition) : ''}type ${alias} = ${type};`;
    this.types.set(definition, [...(this.types.get(definition) ?? []), line]);
  }
}
