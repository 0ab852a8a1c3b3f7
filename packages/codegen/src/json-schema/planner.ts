import { pascalCase } from '../print/names.js';
import { isBare, type Definition, type Plan } from '../print/plan.js';
import { isIdentifier, literal } from '../print/syntax.js';
import { clashes, isClosed } from './clashes.js';
import { flatten } from './flatten.js';
import { asExtension, tagOf } from './idioms.js';
import { Remainders } from './remainder.js';
import {
  ALL_TYPES,
  areDisjoint,
  commonTypes,
  hasType,
  keywordsOf,
  select,
  typeOfValue,
  typesOf,
  type JsonType,
  type Rules,
} from './keywords.js';
import { constrains, hasRoom, planOfType, split, type Parts } from './values.js';

/** One of the things that a value must be, with the rules that it stands for. */
type Conjunct = readonly [plan: Plan, rules: Rules];

/** The name of the constant for a definition: `pet-owner` gives `PetOwner`. */
export function constantName(key: string): string {
  const name = isIdentifier(key) && /^\p{Lu}/u.test(key) ? key : pascalCase(key);
  return isIdentifier(name) ? name : `Schema${name}`;
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The annotations that tell a reader something. A default fills nothing in, as in the importer. */
function metaOf({ annotations = {} }: Rules): Record<string, unknown> {
  const kinds = {
    title: 'string',
    description: 'string',
    deprecated: 'boolean',
    readOnly: 'boolean',
    writeOnly: 'boolean',
  };
  const kept = Object.entries(kinds).filter(([name, kind]) => typeof annotations[name] === kind && annotations[name]);
  return Object.fromEntries(
    [...kept.map(([name]) => name), 'default'].flatMap((name) =>
      name in annotations ? [[name, annotations[name]]] : [],
    ),
  );
}

/** The first plan that matches, where `null` is a modifier. */
function unionOf(given: readonly Plan[]): Plan {
  const plans = given.flatMap((plan) =>
    plan.kind === 'union' && plan.branches.length > 1 && isBare(plan) ? plan.branches : plan,
  );
  const branches = plans.filter((plan) => (plan.kind !== 'null' && plan.kind !== 'never') || plan.steps?.length);
  const nullable = plans.some((plan) => plan.kind === 'null' && !plan.steps?.length) || undefined;
  if (!branches.length) return { kind: nullable ? 'null' : 'never' };
  if (branches.length === 1) return { ...branches[0]!, ...(nullable && { nullable }) };
  if (branches.every((plan) => plan.kind === 'enum' && isBare(plan)))
    return {
      kind: 'enum',
      values: [...new Set(branches.flatMap((plan) => ('values' in plan ? plan.values : [])))],
      nullable,
    };
  return { kind: 'union', branches, nullable };
}

/**
 * Makes plans of imported schemas, from the rules that the importer read. Each gives the importer's verdict on any JSON
 * value, and none takes `undefined` but `unknown`.
 */
export class DocumentPlanner implements Parts {
  private readonly definitions = new Map<Rules, Definition>();
  private readonly helpers = new Map<string, Definition>();
  private readonly unplanned: Rules[] = [];
  /** Choices of spelling that depend on the plans of other definitions. */
  private readonly joins: (() => void)[] = [];
  private readonly extensions: (() => void)[] = [];
  private readonly unions: (() => void)[] = [];
  private readonly remainders = new Remainders((rules) => (this.isNamed(rules) ? this.nameOf(rules) : undefined));

  /** The definition of some rules, which is planned by `finish`. */
  define(rules: Rules, name = this.nameOf(rules)): Definition {
    if (!this.definitions.has(rules)) {
      this.definitions.set(rules, { name, exports: [], plan: { kind: 'unknown' }, commented: true });
      this.unplanned.push(rules);
    }
    return this.definitions.get(rules)!;
  }

  /** The plan of a definition that the caller has made. */
  planAs(rules: Rules, definition: Definition): Plan {
    if (this.definitions.has(rules)) return this.plan(rules);
    this.definitions.set(rules, definition);
    return this.body(rules);
  }

  /** Plans all that was defined, and gives the statements that must come before the schemas. */
  finish(): string[] {
    for (const rules of this.unplanned) this.definitions.get(rules)!.plan = this.body(rules);
    for (const choose of [...this.joins, ...this.extensions, ...this.extensions, ...this.unions]) choose();
    return this.remainders.statements();
  }

  plan(rules: Rules): Plan {
    return this.isNamed(rules) ? { kind: 'reference', to: this.define(rules) } : this.body(rules);
  }

  format(name: string): Plan {
    return this.helper(`${pascalCase(name)}Text`, () =>
      this.remainders.plan({ type: ['string'], format: name }, 'string'),
    );
  }

  /** The schema for the values of these types alone. */
  narrowed(rules: Rules, types: readonly JsonType[]): Rules {
    if (typesOf(rules).every((type) => hasType(types, type))) return rules;
    return this.isNamed(rules)
      ? { type: types, references: [rules] }
      : { ...rules, type: commonTypes(rules.type ?? ALL_TYPES, types) };
  }

  private readonly isNamed = (rules: Rules): boolean => rules.name !== undefined || this.definitions.has(rules);

  private nameOf(rules: Rules): string {
    return (
      this.definitions.get(rules)?.name ??
      constantName(decoded(rules.name ?? '').replace(/(?:\.schema)?\.(?:json|ya?ml)$/, ''))
    );
  }

  private helper(name: string, plan: () => Plan): Plan {
    if (!this.helpers.has(name)) this.helpers.set(name, { name, exports: [], plan: plan() });
    return { kind: 'reference', to: this.helpers.get(name)! };
  }

  private body(rules: Rules): Plan {
    // A schema that includes itself with no step into the value has no type, and only the importer ends its run.
    if (rules.loop === 0) return this.joined([], [{ references: [rules] }]);
    const types = typesOf(rules);
    if (!types.length) return { kind: 'never', meta: metaOf(rules) };
    const { own, others, unevaluated } = flatten(rules, this.isNamed);
    const [spelt, remainder] = split(own);
    const remainders = [remainder, unevaluated ?? {}];
    const conjuncts: Conjunct[] = [];
    const inline: Rules[] = [];
    const refused = [spelt.not];
    for (const other of others) {
      const [rest, left] = split(other);
      if (this.isNamed(other)) conjuncts.push([this.plan(other), other]);
      else if (keywordsOf(rest).some((name) => name !== 'not')) inline.push(this.narrowed(other, types));
      else {
        remainders.push(left);
        refused.push(rest.not);
      }
    }
    const later = inline.map((other): Conjunct => [this.plan(other), other]);
    for (const keyword of ['anyOf', 'oneOf'] as const) {
      const branches = spelt[keyword]?.map((branch) => this.narrowed(branch, types));
      if (branches)
        later.push([this.choice(branches, keyword === 'oneOf', spelt.discriminator?.key), { anyOf: branches }]);
    }
    const first = this.ownConjuncts(select(spelt, ['anyOf', 'oneOf', 'not'], false), types, [...conjuncts, ...later]);
    const subjects = refused.flatMap((each) => (each ? this.narrowed(each, types) : []));
    const plan = this.joined(
      [...conjuncts, ...first, ...later],
      remainders.filter((each) => keywordsOf(each).length),
      subjects,
    );
    return Object.assign(plan, { meta: { ...plan.meta, ...metaOf(own) } });
  }

  /** What a schema's own keywords say of the types that are left, unless its other conjuncts say so too. */
  private ownConjuncts(rules: Rules, types: readonly JsonType[], others: readonly Conjunct[]): Conjunct[] {
    const lists = [rules.const, rules.enum].filter((list) => list !== undefined);
    const conjuncts: Conjunct[] = [];
    if (lists.length) {
      const values = lists[0]!.filter((value) => hasType(types, typeOfValue(value)) && lists.at(-1)!.includes(value));
      const plans = [...new Set(values)].map((value): Plan =>
        value === null ? { kind: 'null' } : { kind: 'enum', values: [literal(value)] },
      );
      conjuncts.push([unionOf(plans), { enum: values }]);
    }
    const isImplied = [...others, ...conjuncts].some(([, other]) =>
      typesOf(other).every((type) => hasType(types, type)),
    );
    const isAny = types.length === ALL_TYPES.length && types.includes('number');
    const marked = types.filter((type) => constrains(rules, type));
    if (!marked.length && (isImplied || isAny)) return conjuncts;
    const each = (list: readonly JsonType[], of: Rules): Plan[] =>
      list.filter((type) => hasRoom(of, type)).map((type) => planOfType(of, type, this));
    // Without `type`, a keyword for objects lets every other value pass.
    const plans =
      isAny && marked.length === 1
        ? [
            ...each(marked, rules),
            this.helper(`Not${pascalCase(marked[0]!)}`, () =>
              unionOf(
                each(
                  types.filter((type) => type !== marked[0]),
                  {},
                ),
              ),
            ),
          ]
        : each(types, rules);
    return [...conjuncts, [unionOf(plans), { ...rules, type: types }]];
  }

  private choice(given: readonly Rules[], exclusive: boolean, discriminator: string | undefined): Plan {
    const possible = given.filter((rules) => typesOf(rules).length);
    const branches = possible.map((rules) => this.plan(rules));
    const plan: Plan = exclusive && !areDisjoint(possible) ? { kind: 'oneOf', branches } : unionOf(branches);
    if (plan.kind !== 'oneOf' && plan.kind !== 'union') return plan;
    // The plan is copied as modifiers are put on it, so the part that may yet become `tagged` stands inside.
    const inner: Plan = { kind: plan.kind, branches: plan.branches };
    this.unions.push(() => {
      const present = inner.branches.filter((branch) => branch.kind !== 'null' || !isBare({ ...branch, meta: {} }));
      const tag =
        present.length > 1 && inner.branches.length - present.length < 2 ? tagOf(present, discriminator) : undefined;
      if (tag !== undefined)
        Object.assign(inner, {
          kind: 'tagged',
          tag,
          branches: present,
          nullable: present.length < inner.branches.length || undefined,
        });
    });
    return { ...plan, kind: 'union', branches: [inner] };
  }

  /** The plan for a value that fits all. */
  private joined(conjuncts: readonly Conjunct[], remainders: readonly Rules[], refused: readonly Rules[] = []): Plan {
    const plans: Plan[] = conjuncts.length ? conjuncts.map(([plan]) => plan) : [{ kind: 'json' }];
    for (const rules of refused) if (typesOf(rules).length) plans.push({ kind: 'not', item: this.plan(rules) });
    if (remainders.length)
      plans.push(this.remainders.plan(remainders.length > 1 ? { allOf: remainders } : remainders[0]!));
    if (plans.length === 1) return plans[0]!;
    const inner = chain(plans, []);
    this.joins.push(() => {
      const meets = (list: readonly Plan[]): boolean[] =>
        list.map((plan, at) => list.slice(0, at).some((before) => clashes(before, plan)));
      // `pipe` keeps only the type of its last schema, and a closed object says the most.
      const ordered = meets(plans).includes(true) ? plans.toSorted((a, b) => +isClosed(a) - +isClosed(b)) : plans;
      Object.assign(inner, chain(ordered, meets(ordered)));
    });
    if (plans.length === 2)
      this.extensions.push(() => {
        const extension = inner.kind === 'union' && asExtension(plans[0]!, plans[1]!);
        if (extension) Object.assign(inner, extension, { steps: [] });
      });
    return { kind: 'union', branches: [inner] };
  }
}

function chain([first, ...others]: readonly Plan[], piped: readonly boolean[]): Plan {
  return {
    kind: 'union',
    branches: [first!],
    steps: others.map((subject, at) => ({ name: piped[at + 1] ? 'pipe' : 'and', subject })),
  };
}
