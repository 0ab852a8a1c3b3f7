import { claim } from '../print/names.js';
import type { Plan } from '../print/plan.js';
import { braces, key, literal } from '../print/syntax.js';
import { conjunctsOf, keywordsOf, type Rules } from './keywords.js';

type Json = Record<string, unknown>;

const ONE = /^(?:not|if|then|else|items|contains|propertyNames|additionalProperties|unevaluated.*)$/;

/** Writes what Kit has no spelling for as JSON Schema 2020-12, whatever its draft was. */
export class Remainders {
  /** The schemas that remainders refer to. They stand once in the module, since many may use one. */
  private readonly shared = new Map<Rules, string>();
  private readonly keys = new Set<string>();
  private refers = false;
  private hasFormat = false;
  /** Whether any has `unevaluatedItems`. */
  private evaluates = false;

  constructor(private readonly nameOf: (rules: Rules) => string | undefined) {}

  /** A call of `fromJsonSchema`. */
  plan(rules: Rules, type?: string): Plan {
    this.refers = this.hasFormat = false as boolean;
    const entries = Object.entries(this.keywords(rules)).map(([name, value]) => `${key(name)}: ${literal(value)}`);
    const args = [
      braces(this.refers ? [...entries, '$defs'] : entries),
      ...(this.refers || this.hasFormat ? ['{ assertFormats: true }'] : []),
    ];
    const all = new Set([rules]);
    for (const each of all) for (const other of conjunctsOf(each)) all.add(other);
    const keys = [...all].flatMap(({ properties, required = [] }) => [...(properties?.keys() ?? []), ...required]);
    return {
      kind: 'call',
      from: 'json-schema',
      name: 'fromJsonSchema',
      args,
      keys,
      ...(type !== undefined && { type, typeArgument: true }),
    };
  }

  /** The statement that declares `$defs`, if a remainder needs it. */
  statements(): string[] {
    // A first round finds them all, and whether any has `unevaluatedItems`.
    for (const rules of this.shared.keys()) this.keywords(rules);
    const entries: string[] = [];
    for (const [rules, name] of this.shared) entries.push(`${key(name)}: ${literal(this.keywords(rules))}`);
    return entries.length
      ? [`/** What the parts that stay JSON Schema refer to. */\nconst $defs = ${braces(entries)};`]
      : [];
  }

  private schema(rules: Rules): Json | boolean {
    if (rules.never) return false;
    const name = this.nameOf(rules);
    if (name === undefined) return keywordsOf(rules).length ? this.keywords(rules) : true;
    if (!this.shared.has(rules)) this.shared.set(rules, claim(name, this.keys));
    this.refers = true;
    return { $ref: `#/$defs/${encodeURIComponent(this.shared.get(rules)!)}` };
  }

  private keywords(rules: Rules): Json {
    if (rules.never) return { not: true };
    if (rules.unevaluatedItems) this.evaluates = true;
    const write = (part: Rules): Json | boolean => this.schema(part);
    const entries = keywordsOf(rules).flatMap((name): [string, unknown][] => {
      const value = rules[name];
      if (name === 'references' || name === 'allOf') return [];
      if (name === 'format') this.hasFormat = true;
      if (name === 'const' || (name === 'type' && rules.type!.length === 1)) return [[name, (value as unknown[])[0]]];
      if (name === 'type' && !rules.type!.length) return [['enum', []]];
      if (value instanceof RegExp) return [[name, value.source]];
      if (ONE.test(name)) return [[name, write(value as Rules)]];
      if (/^(?:prefixItems|anyOf|oneOf)$/.test(name)) return [[name, (value as Rules[]).map(write)]];
      if (!(value instanceof Map)) return [[name, value]];
      const pairs = [...(value as Map<string | RegExp, Rules>)].map(([at, part]) => [
        typeof at === 'string' ? at : at.source,
        name === 'dependentRequired' ? part : write(part),
      ]);
      return pairs.length ? [[name, Object.fromEntries(pairs)]] : [];
    });
    const schema: Json = Object.fromEntries(entries);
    const all = conjunctsOf(rules).map(write);
    // Before 2020-12, `contains` evaluates no item, and neither does what is inside `not`.
    if (rules.contains && rules.containsEvaluates === false && this.evaluates) {
      const { contains, minContains, maxContains, ...others } = schema;
      const check = Object.entries({ contains, minContains, maxContains }).filter(([, value]) => value !== undefined);
      return { ...others, allOf: [...all, { not: { not: Object.fromEntries(check) } }] };
    }
    const [first] = all;
    if (all.length === 1 && typeof first === 'object' && (!entries.length || Object.keys(first).join() === '$ref'))
      return { ...first, ...schema };
    return all.length ? { ...schema, allOf: all } : schema;
  }
}
