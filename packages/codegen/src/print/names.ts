import type { Flavour } from './plan.js';
import { braces, isIdentifier, quote } from './syntax.js';

/** The language's own words, and the globals that printed code names. */
const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof var void while with yield exports module require globalThis undefined NaN Infinity
  Object Array Map Set Date RegExp Promise Iterable Blob ReadonlyMap ReadonlySet Readonly`.split(/\s+/);

/** Names that a value may have, and a type may not. */
const TYPE_KEYWORDS = 'any as bigint boolean never number object string symbol unknown'.split(' ');

/** `pet-owner` gives `PetOwner`. */
export function pascalCase(text: string): string {
  const words = text.match(/[\p{L}\p{Nd}]+/gu)?.filter((word) => isIdentifier(`_${word}`)) ?? [];
  return words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
}

/** Takes a name, or else the first of `name2`, `name3` and so on that is free. */
export function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let suffix = 2; taken.has(name); suffix++) name = `${wanted}${suffix}`;
  taken.add(name);
  return name;
}

export function canNameType(name: string): boolean {
  return !TYPE_KEYWORDS.includes(name);
}

/** The names in one module, with the imports from Kit's packages that they call for. */
export class Names {
  protected readonly taken: Set<string>;
  private readonly kit = new Map<string, Map<string, { local: string; isType: boolean }>>();

  constructor(
    /** The specifier of one of Kit's packages, such as `'fluent'`. */
    private readonly specifierOf: (name: string) => string,
    reserved: readonly string[] = RESERVED,
  ) {
    this.taken = new Set(reserved);
  }

  fresh(wanted: string): string {
    return claim(isIdentifier(wanted) ? wanted : `_${pascalCase(wanted)}`, this.taken);
  }

  /** The local name of an export of one of Kit's packages. Fluent is imported whole. */
  use(from: string, name: string, isType = false): string {
    const exported = from === 'fluent' ? '*' : name;
    const names = this.kit.get(from) ?? new Map<string, { local: string; isType: boolean }>();
    this.kit.set(from, names);
    if (!names.has(exported)) names.set(exported, { local: this.fresh(from === 'fluent' ? 'k' : name), isType });
    const { local } = names.get(exported)!;
    return from === 'fluent' ? `${local}.${name}` : local;
  }

  /** The type of a schema with this output and input, and the methods of its flavour. */
  typeIn(flavour: Flavour, [output = 'unknown', input]: readonly string[]): string {
    const name = this.use(
      flavour,
      { fluent: 'Chain', sugar: 'Expression', rules: 'Schema', class: 'Schema' }[flavour],
      true,
    );
    // Sugar's type also says whether it converts.
    if (flavour === 'sugar') return `${name}<${output}, ${input ?? output}, boolean>`;
    return `${name}<${output}${input === undefined ? '' : `, ${input}`}>`;
  }

  kitImports(): string[] {
    return [...this.kit.keys()].sort().map((from) => {
      const entries = [...this.kit.get(from)!].sort(([a], [b]) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1));
      const names = entries.map(
        ([name, { local, isType }]) =>
          `${isType && name !== '*' ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`,
      );
      return `import ${from === 'fluent' ? names[0]! : braces(names)} from ${quote(this.specifierOf(from))};`;
    });
  }
}
