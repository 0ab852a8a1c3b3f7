import { deepCopy, isPlain, matches, readProperty, writeProperty, type Bag, type Run } from '@kit/core/internal';
import { conjunctsOf, withConjuncts, type Rules } from '../read/rules.js';
import { subschemaOf } from './nodes.js';
import { Memory } from './verdict/memory.js';

/** Fills the defaults of a document into one input. It copies each object that gains something. */
export class Filler {
  private readonly memory: Memory;
  /** What each schema made of each object, which keeps the work linear, and ends a loop. */
  private readonly done = new Map<object, Map<Rules, unknown>>();
  /** The schemas whose default is being made. One that holds itself would otherwise never end. */
  private readonly making = new Set<Rules>();

  constructor(run: Run) {
    this.memory = new Memory(run).remember();
  }

  private accepts(rules: Rules, value: unknown): boolean {
    return subschemaOf(rules).accepts(value, this.memory);
  }

  /** Real documents have defaults that their own schema refuses, such as `null` for a string. Those are not used. */
  defaultOf(rules: Rules): unknown {
    const owner = withConjuncts(rules).find(({ annotations }) => annotations?.default !== undefined);
    if (!owner || this.making.has(owner)) return undefined;
    this.making.add(owner);
    const value = this.fill(rules, deepCopy(owner.annotations!.default));
    this.making.delete(owner);
    return this.accepts(rules, value) ? value : undefined;
  }

  fill(rules: Rules, input: unknown): unknown {
    if (!Array.isArray(input) && !isPlain(input)) return input;
    const known = this.done.get(input) ?? new Map<Rules, unknown>();
    if (known.has(rules)) return known.get(rules);
    this.done.set(input, known.set(rules, input));
    let value: unknown = Array.isArray(input) ? this.items(rules, input) : this.keys(rules, input);
    const apply = (other: Rules | undefined): void => {
      const filled = other ? this.fill(other, value) : value;
      // A schema that includes itself must not start again on the copy.
      if (filled !== value) this.note((value = filled), rules);
    };
    if (value !== input) this.note(value, rules);
    conjunctsOf(rules).forEach(apply);
    for (const branches of [rules.anyOf, rules.oneOf]) apply(branches?.find((branch) => this.accepts(branch, value)));
    if (rules.if) apply(this.accepts(rules.if, value) ? rules.then : rules.else);
    for (const [key, dependent] of rules.dependentSchemas ?? [])
      if (isPlain(value) && readProperty(value, key) !== undefined) apply(dependent);
    known.set(rules, value);
    return value;
  }

  /** Notes that a schema has nothing to add to a value. */
  private note(value: unknown, rules: Rules): void {
    this.done.set(value as object, (this.done.get(value as object) ?? new Map<Rules, unknown>()).set(rules, value));
  }

  private items({ prefixItems = [], items }: Rules, input: unknown[]): unknown[] {
    let output = input;
    for (let at = 0; at < (items ? input.length : 0) || at < prefixItems.length; at++) {
      const rules = prefixItems[at] ?? items!;
      const value = at < input.length ? this.fill(rules, input[at]) : this.defaultOf(rules);
      if (at >= input.length && value === undefined) break;
      if (!Object.is(value, input[at])) (output === input ? (output = input.slice()) : output)[at] = value;
    }
    return output;
  }

  private keys({ properties, patternProperties, additionalProperties }: Rules, input: Bag): Bag {
    let output = input;
    const apply = (key: string, rules: Rules): void => {
      const given = readProperty(output, key);
      const value = given === undefined ? this.defaultOf(rules) : this.fill(rules, given);
      if (!Object.is(value, given)) writeProperty(output === input ? (output = { ...input }) : output, key, value);
    };
    properties?.forEach((rules, key) => {
      apply(key, rules);
    });
    for (const key of (patternProperties ?? additionalProperties) ? Object.keys(input) : []) {
      if (input[key] === undefined) continue;
      const matching = [...(patternProperties ?? [])].filter(([pattern]) => matches(pattern, key));
      for (const [, rules] of matching) apply(key, rules);
      if (additionalProperties && !matching.length && !properties?.has(key)) apply(key, additionalProperties);
    }
    return output;
  }
}
