import { constantName, demand, known, type Constant, type Part, type Recipe } from '@kit/core/internal';
import type { Origin } from '../origin.js';
import { compact } from '../reading/compact.js';
import { codeOf, Generated, isPart } from '../reading/generated.js';
import { isNode } from '../reading/nodes.js';
import { moduleOf, type Module } from '../reading/syntax.js';
import { recipeFor } from '../recipes/nodes.js';
import { RUNTIME_SOURCE } from '../runtime-source.js';
import { Unwritable } from '../unwritable.js';
import { declarationText, linkTo } from './declarations.js';
import { Graph } from './graph.js';
import { isName, literalOf, quoted } from './literals.js';
import { objectText } from './objects.js';
import { pureCall, type Piece, type Text } from './piece.js';
import { Helper, Import, named, Thunk, type Runtime, type Writer } from './writer.js';

let runtime: Module | undefined;

const generatedModules = new WeakMap<Generated, Module>();
const parts = new WeakMap<Part, Generated>();

/** The recipe of a function that Kit made. Any other is the user's. */
function recipeOfFunction(given: object): Recipe | undefined {
  const recipe = Object.getOwnPropertyDescriptor(given, 'recipe')?.value as Recipe | null | undefined;
  return recipe && 'helper' in Object(recipe) ? recipe : undefined;
}

/** Where values come from, beyond the schemas themselves. */
export interface Sources {
  readonly origin?: Origin | undefined;
  /** The specifier of a module that exports the helpers, which are otherwise written out. */
  readonly helpers?: string | undefined;
}

/** Writes any value that generated code is bound to: as data, or as a call of the helper that makes it. */
export class ValueWriter implements Writer {
  readonly graph = new Graph();
  /** The helpers that are imported. */
  readonly helpers = new Set<string>();

  constructor(private readonly sources: Sources = {}) {}

  value(value: unknown, later = false): Text {
    if (value instanceof Import) return this.imported(value);
    if (value instanceof Thunk) return ['() => ', this.value(value.value, true)];
    if (value instanceof Helper && !value.args) return this.helper(value.name, later);
    const hint = value instanceof Helper || value instanceof Generated ? value.name : 'data';
    return literalOf(value) ?? this.graph.link(value, hint, later, (piece) => this.fill(value, piece));
  }

  private imported({ specifier, name, attributes, key }: Import): Text {
    const [exported, member] = name === '*' && key !== undefined ? [key] : [name, key];
    const link = this.graph.link(
      `import ${exported} ${specifier}`,
      isName(exported) ? exported : 'all',
      true,
      (piece) => {
        const clause = (local: string): string =>
          exported === '*' ? `* as ${local}` : `{ ${isName(exported) ? exported : quoted(exported)} as ${local} }`;
        piece.imports = (local): string => `import ${clause(local)} from ${quoted(specifier)}${attributes};`;
        return '';
      },
    );
    return member === undefined ? link : [link, `[${quoted(member)}]`];
  }

  private helper(name: string, later: boolean): Text {
    const module = (runtime ??= moduleOf(RUNTIME_SOURCE));
    const local = module.exports.get(name);
    demand(local, 'The schemas come from another Kit: use one version of all packages');
    if (this.sources.helpers !== undefined) {
      this.helpers.add(name);
      return this.imported(new Import(this.sources.helpers, name));
    }
    const needless = module.exports.get('partOf' satisfies keyof Runtime);
    return linkTo(this.graph, module, { name: local, now: !later }, (use) =>
      use.name === needless ? this.value(named('itself'), !use.now) : undefined,
    );
  }

  private constant({ value, recipe }: Constant): Text {
    if (!recipe) return this.value(value, true);
    if ('helper' in recipe) return this.value(new Helper(recipe.helper, recipe.args), true);
    return (
      literalOf(value) ??
      this.graph.link(recipe, recipe.key, true, (piece) => {
        piece.shared = true;
        this.graph.reads(recipe.key);
        return [this.value(recipe.owner), `.${recipe.key}`];
      })
    );
  }

  private fill(value: unknown, piece: Piece): Text {
    if (value instanceof Helper) return this.call(value, piece);
    if (value instanceof Generated) return this.generated(value, piece);
    if (typeof value === 'function') {
      const recipe = recipeOfFunction(value);
      if (recipe) return this.call(fromRecipe(recipe), piece);
      if (!this.sources.origin) throw new Unwritable('holds a function or a class of yours');
      return this.sources.origin.functionText(value, this);
    }
    if (isNode(value))
      return this.call(value.recipe ? fromRecipe(value.recipe) : (recipeFor(known(value)) as never), piece);
    if (isPart(value)) {
      if (!parts.has(value)) parts.set(value, codeOf(value, false));
      return ['{ run: ', this.value(parts.get(value)), ' }'];
    }
    if (typeof value !== 'symbol') return objectText(this, value as object, piece);
    const key = Symbol.keyFor(value);
    if (key === undefined) throw new Unwritable('holds a symbol');
    piece.shared = true;
    return pureCall('Symbol.for', [quoted(key)]);
  }

  private generated(generated: Generated, piece: Piece): Text {
    if (!generatedModules.has(generated))
      generatedModules.set(generated, moduleOf(compact(generated.source, generated.constants)));
    const module = generatedModules.get(generated)!;
    const constants = new Map(generated.constants.map((constant, index) => [constantName(index), constant]));
    const [main] = module.declarations.keys();
    return declarationText(this.graph, module, main!, piece, ({ name }) =>
      constants.has(name) ? this.constant(constants.get(name)!) : undefined,
    );
  }

  private call({ name, args = [] }: Helper, piece: Piece): Text {
    const callee = this.helper(name, false);
    const { isClass } = runtime!.declarations.get(runtime!.exports.get(name)!)!;
    this.graph.early.push(callee);
    piece.shared = name !== 'standalone';
    const given = args.slice(0, args.findLastIndex((value) => value !== undefined) + 1);
    return pureCall(
      [isClass ? 'new ' : '', callee],
      // A list of its own is written in place, so that equal calls have equal texts.
      given.map((value) => this.value(Array.isArray(value) ? value.slice() : value)),
    );
  }
}

function fromRecipe(recipe: Recipe): Helper {
  if (!('helper' in recipe)) throw new Unwritable('has a part that cannot be written out');
  const call = new Helper(recipe.helper, recipe.args);
  return recipe.givesCheck ? new Helper('stepOf' satisfies keyof Runtime, [call]) : call;
}
