import { formatPath, SchemaError, type Description } from '@kit/core';
import type { KnownNode, Recipe } from '@kit/core/internal';
import type { DocumentPlanner } from '../json-schema/planner.js';
import { rulesOf } from '../json-schema/keywords.js';
import { pascalCase } from '../print/names.js';
import { opened, partsOf, withSteps, type Definition, type Plan, type Step } from '../print/plan.js';
import { CONVERSIONS } from '../print/speller.js';
import { isIdentifier, literal, Unprintable } from '../print/syntax.js';
import { predicate, stepsOf } from './checks.js';
import { described, nodeOf, ownNodes } from './nodes.js';
import { modifiersIn, unwrap } from './modifiers.js';

/** A function that makes a new schema at each level has no end. */
const MOST_LEVELS = 400;

/** In a path, any item or key. */
const EACH = -1;

const PREDICATES = {
  symbol: ['isSymbol', 'symbol'],
  function: ['isFunction', '((...args: never[]) => unknown)'],
  promise: ['isPromise', 'PromiseLike<unknown>'],
  iterable: ['isIterable', 'Iterable<unknown>'],
} as const;

/** A schema's definition, and the plans that refer to it. */
interface Entry {
  readonly definition: Definition;
  readonly uses: Plan[];
}

/** Makes plans of live schemas, from their descriptions. */
export class SchemaPlanner {
  /** The global classes that the plans name. */
  readonly globals = new Set<string>();
  private readonly entries = new Map<Description, Entry>();
  /** Each comes after those that it uses. */
  private readonly planned: Entry[] = [];
  private readonly path: (string | number)[] = [];
  private depth = 0;

  constructor(private readonly documents: DocumentPlanner) {}

  /** A definition for each export. */
  definitions(exports: readonly (readonly [name: string, description: Description])[]): Definition[] {
    const roots = exports.map(([name, description]) => {
      const entry: Entry = {
        definition: { name: name === 'default' ? 'schema' : name, exports: [name], plan: { kind: 'unknown' } },
        uses: [],
      };
      if (!this.entries.has(description)) this.entries.set(description, entry);
      return [name, description, entry] as const;
    });
    for (const [name, description, entry] of roots) {
      this.path.splice(0, Infinity, name);
      try {
        const isFirst = this.entries.get(description) === entry;
        entry.definition.plan = isFirst
          ? (this.wrapped(description) ?? this.whole(description, entry.definition))
          : this.plan(description);
      } catch (error) {
        if (!(error instanceof Unprintable)) throw error;
        throw new SchemaError(
          `Cannot print ${error.message}, at ${this.where()}: leave it out, and add it to the source`,
        );
      }
    }
    // Every schema is referred to at first. One that is used only once, or is small, takes the place of its references.
    for (const { definition, uses } of this.planned)
      if (uses.length === 1 || !partsOf(opened(definition.plan)).length)
        for (const use of uses) Object.assign(use, definition.plan);
    return roots.map(([, , { definition }]) => definition);
  }

  private where(): string {
    const [name = '', ...keys] = this.path;
    return keys.reduce(
      (path: string, key) => (key === EACH ? `${path}[*]` : formatPath(['_', key]).replace('_', () => path)),
      String(name),
    );
  }

  private readonly plan = (description: Description, key?: string | number): Plan => {
    if (key !== undefined) this.path.push(key);
    if (++this.depth > MOST_LEVELS) {
      this.path.splice(4);
      throw new Unprintable('a schema that is made anew at each level');
    }
    const plan = (this.entries.has(description) ? undefined : this.wrapped(description)) ?? this.reference(description);
    this.depth--;
    if (key !== undefined) this.path.pop();
    return plan;
  };

  /** The plan of a schema that is another with a modifier. So `User.optional()` is written with the name. */
  private wrapped(description: Description): Plan | undefined {
    const [inner, modifiers] = unwrap(nodeOf(description)) ?? [];
    return inner && { kind: 'union', branches: [this.plan(described(inner))], ...modifiers };
  }

  private reference(description: Description): Plan {
    let entry = this.entries.get(description);
    if (!entry) {
      const name = pascalCase(
        description.meta.id ??
          this.path
            .filter((key) => typeof key === 'string')
            .slice(-2)
            .join(' '),
      );
      this.entries.set(
        description,
        (entry = { definition: { name, exports: [], plan: { kind: 'unknown' } }, uses: [] }),
      );
      entry.definition.plan = this.whole(description, entry.definition);
      this.planned.push(entry);
    }
    const reference: Plan = { kind: 'reference', to: entry.definition };
    entry.uses.push(reference);
    return reference;
  }

  /** The plan of a schema that wraps no other. */
  private whole(description: Description, definition: Definition): Plan {
    const node = nodeOf(description);
    const rules = rulesOf(node);
    if (rules) return this.documents.planAs(rules, definition);
    if (node.kind === 'coerce') {
      const { separator, form } = node.options;
      const options = { ...(separator !== undefined && { separator }), ...(form && { from: 'form' }) };
      const inner = this.plan(described(node.original));
      const args = Object.keys(options).length ? [inner, literal(options)] : [inner];
      return { kind: 'call', from: 'core', name: 'coerce', args, type: inner };
    }
    // It refuses a bad value that another branch would strip, which no plain union does.
    if (!isTagged(description) && ownNodes(description).some(isPartialUnion))
      throw new Unprintable('a partial union without a required tag');
    const joined = this.joined(description, node);
    if (joined) return joined;
    for (const own of ownNodes(description)) {
      demandData(own);
      if (own.kind === 'imported' || own.kind === 'coerce')
        throw new Unprintable(`a check on the result of ${own.kind === 'coerce' ? 'coerce' : 'fromJsonSchema'}`);
    }
    return { kind: 'union', branches: [this.checked(description)], ...modifiersIn(description) };
  }

  /** A description folds unions and joined objects into one, and so loses their names and how their outputs merge. */
  private joined(description: Description, node: KnownNode): Plan | undefined {
    if (node.kind === 'union' && !isTagged(description)) {
      const branches = node.branches.map((branch) => this.plan(described(branch)));
      return { kind: node.options.exclusive ? 'oneOf' : node.options.merging ? 'anyOf' : 'union', branches };
    }
    if (node.kind !== 'and') return undefined;
    const sides = node.operands.map(described);
    const isOpaque = (side: Description): boolean =>
      ownNodes(side).some(({ kind }) => kind === 'imported' || kind === 'coerce');
    const isKeyed = (side: Description): boolean =>
      /^(?:object|record|union)$/.test(side.kind) && nodeOf(side).kind !== 'standalone';
    if (!sides.every(isKeyed) && !sides.some(isOpaque)) return undefined;
    const [first, ...others] = sides.map((side) => this.plan(side));
    return { kind: 'union', branches: [first!], steps: others.map((subject) => ({ name: 'and', subject })) };
  }

  /** The kind and the steps. */
  private checked(description: Description): Plan {
    const plan = this.kind(description);
    const steps = stepsOf(description.checks, plan.steps?.length ? 'unknown' : plan.kind, this.plan);
    const [first, ...later] = steps;
    if (description.kind === 'unknown' && first?.subject)
      return { kind: 'union', branches: [first.subject], steps: later };
    return withSteps(plan, steps);
  }

  private kind(description: Description): Plan {
    const { plan } = this;
    switch (description.kind) {
      case 'string':
      case 'number':
      case 'anyNumber':
      case 'integer':
      case 'bigint':
      case 'boolean':
      case 'date':
        return { kind: description.kind, coerced: description.coerced === true };
      case 'file':
      case 'json':
      case 'null':
      case 'undefined':
      case 'never':
        return { kind: description.kind };
      case 'unknown':
        if (description.checks.length || (description.optional && description.nullable)) return { kind: 'unknown' };
        return predicate('isPresent', [], 'NonNullable<unknown>');
      case 'symbol':
      case 'function':
      case 'promise':
      case 'iterable':
        return predicate(PREDICATES[description.kind][0], [], PREDICATES[description.kind][1]);
      case 'literal':
      case 'enum':
        return { kind: 'enum', values: description.values.map((value) => literal(value)) };
      case 'templateLiteral': {
        const isText = (part: Description): boolean => part.kind === 'literal' && !part.optional && !part.nullable;
        const parts = description.parts.map((part) =>
          isText(part) ? literal((part as Description<'literal'>).values[0]) : plan(part),
        );
        return { kind: 'templateLiteral', parts };
      }
      case 'instance': {
        const { name } = description.class;
        const isGlobal = isIdentifier(name) && (globalThis as Record<string, unknown>)[name] === description.class;
        if (!isGlobal) throw new Unprintable(`the class ${name}`);
        this.globals.add(name);
        return { kind: 'instance', of: name };
      }
      case 'object': {
        const { fields, unknownKeys, rest } = description;
        const planned = fields.map(({ key, name, value }) => ({ key, name, value: plan(value, key) }));
        return { kind: 'object', fields: planned, unknownKeys, rest: rest && plan(rest, EACH) };
      }
      case 'record':
      case 'map':
        return { kind: description.kind, key: plan(description.key), item: plan(description.value, EACH) };
      case 'array':
      case 'set':
        return { kind: description.kind, item: plan(description.item, EACH) };
      case 'tuple': {
        const { items, rest } = description;
        return { kind: 'tuple', items: items.map((item, at) => plan(item, at)), rest: rest && plan(rest, EACH) };
      }
      case 'union': {
        const branches = description.branches.map((branch) => plan(branch));
        if (isTagged(description)) return { kind: 'tagged', tag: description.tag, branches };
        const merging = ownNodes(description).some((node) => node.kind === 'union' && node.options.merging);
        return { kind: description.exclusive ? 'oneOf' : merging ? 'anyOf' : 'union', branches };
      }
      case 'conditional': {
        const [condition, then, otherwise] = [
          plan(description.condition),
          plan(description.then),
          plan(description.otherwise),
        ];
        if (description.on === 'parent')
          return {
            kind: 'call',
            from: 'sugar',
            name: 'when',
            args: [condition, { then, otherwise }],
            type: { kind: 'union', branches: [then, otherwise] },
          };
        const after = (first: Plan, subject: Plan): Plan => ({
          kind: 'union',
          branches: [first],
          steps: [{ name: 'and', subject }],
        });
        const holds: Plan = { kind: 'not', item: { kind: 'not', item: condition } };
        return { kind: 'union', branches: [after(holds, then), after({ kind: 'not', item: condition }, otherwise)] };
      }
      case 'conversion':
        return this.conversion(description);
      case 'foreign':
        throw new Unprintable(`a schema of ${description.vendor}`);
      default:
        return description satisfies never;
    }
  }

  private conversion(description: Description<'conversion'>): Plan {
    const { name, from, to } = description;
    if (from.kind === 'iterable' && to.kind === 'array' && name === 'codec')
      return { kind: 'iterable', item: this.plan(to.item, EACH), steps: stepsOf(to.checks, 'array', this.plan) };
    const start = this.checked(from);
    // Sugar's conversions also take a value that has their type already.
    if (from.kind === 'union' && !from.checks.length && name in CONVERSIONS)
      return withSteps(
        predicate(name.replace('Boolean', 'Bool'), [], CONVERSIONS[name]),
        this.after(name, to, 'unknown'),
      );
    const absent = [from.nullable && 'null', from.optional && !('default' in from) && 'undefined'] as const;
    const others = name === 'pipe' && from.kind !== 'unknown' ? absent.flatMap((kind) => (kind ? { kind } : [])) : [];
    return withSteps({ kind: 'union', branches: [start, ...others] }, this.converted(description));
  }

  /** The steps from the input of a conversion to its output. */
  private converted({ name, from, to }: Description<'conversion'>): Step[] {
    if (name === 'pipe') return [{ name, subject: this.plan(to) }];
    if (!Object.hasOwn(CONVERSIONS, name)) throw new Unprintable('a callback');
    const isText = from.kind === 'string' && from.checks.every(({ subject }) => !subject);
    const step = isText
      ? { name }
      : { name: 'pipe', subject: predicate(name.replace('Boolean', 'Bool'), [], CONVERSIONS[name]) };
    return [step, ...this.after(name, to, isText ? CONVERSIONS[name]! : 'unknown')];
  }

  /** The steps that follow a built-in conversion. `kind` is that of the chain so far. */
  private after(name: string, to: Description, kind: string): Step[] {
    const next = to.kind === 'conversion' ? to.from : to;
    if (next.kind !== CONVERSIONS[name]) return [{ name: 'pipe', subject: this.checked(to) }];
    const checks = stepsOf(next.checks, kind, this.plan);
    return to.kind === 'conversion' ? [...checks, ...this.converted(to)] : checks;
  }
}

/** Whether `tagged` says a union: each branch is an object that must have its tag. */
function isTagged(description: Description): description is Description<'union'> & { readonly tag: string } {
  if (description.kind !== 'union' || description.tag === undefined || description.exclusive) return false;
  return description.branches.every((branch) => {
    const tag = branch.kind === 'object' ? branch.fields.find(({ key }) => key === description.tag)?.value : undefined;
    return (
      tag &&
      !tag.optional &&
      !tag.nullable &&
      !branch.optional &&
      !branch.nullable &&
      ownNodes(branch).every(({ kind }) => kind !== 'imported')
    );
  });
}

function isPartialUnion(node: KnownNode): boolean {
  const strategy = node.kind === 'union' ? node.options.trials?.strategy : undefined;
  return strategy === 'partials' || strategy === 'allPartials';
}

/** Throws if a node holds a function of the user's that its description does not show. */
function demandData(node: KnownNode): void {
  if (node.kind === 'unique' && node.by) throw new Unprintable('a callback');
  if (node.kind === 'transform') {
    const { recipe } = node.callback as { readonly recipe?: Recipe };
    if (!recipe || !('helper' in recipe) || recipe.helper !== 'itemsIn') throw new Unprintable('a callback');
  }

  if (node.kind === 'fallback' && typeof node.source === 'function')
    throw new Unprintable('a fallback that is a callback');
  if (node.kind === 'object' && node.entries.length > node.fields.length)
    throw new Unprintable('a key that is a symbol');
}
