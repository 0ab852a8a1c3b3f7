import { problem, readProperty, type Bag, type Node, type Run } from '@kit/core/internal';
import { conjunctsOf, type Rules } from '../../read/rules.js';
import { accepts } from './items.js';
import { Keyword } from './keyword.js';
import { judgeKey, type Slot } from './properties.js';

/**
 * A schema, and those of its subschemas that have a say in what is evaluated. One that must pass has it whether it
 * does or not, and so has every branch of a union that none fits: then the input fails anyway, without further issues.
 */
export function applying(root: Rules, choose: (rules: Rules) => readonly (Rules | undefined)[]): Rules[] {
  const all = new Set([root]);
  for (const rules of all) for (const other of [...conjunctsOf(rules), ...choose(rules)]) if (other) all.add(other);
  return [...all];
}

/** `unevaluatedProperties` or `unevaluatedItems`, where what is evaluated depends on the input. */
abstract class UnevaluatedNode extends Keyword {
  constructor(
    protected readonly rules: Rules,
    protected readonly slot: Slot,
    protected readonly nodeOf: (rules: Rules) => Node,
  ) {
    super([nodeOf(rules)]);
  }

  protected schemasFor(input: object, run: Run): Rules[] {
    const passes = (rules: Rules): boolean => !run.halted && accepts(this.nodeOf(rules), input, run);
    const passing = (branches: readonly Rules[] = []): readonly Rules[] => {
      const passed = branches.filter(passes);
      return passed.length ? passed : branches;
    };
    return applying(this.rules, (rules) => [
      ...passing(rules.anyOf),
      ...passing(rules.oneOf),
      ...(rules.if ? (passes(rules.if) ? [rules.if, rules.then] : [rules.else]) : []),
      ...[...(Array.isArray(input) ? [] : (rules.dependentSchemas ?? []))].map(([key, schema]) =>
        readProperty(input as Bag, key) === undefined ? undefined : schema,
      ),
    ]);
  }
}

/** Whether a schema evaluates every key, if the one that asks is `root`. */
export function takesAllKeys(rules: Rules, root: Rules): boolean {
  return Boolean(rules.additionalProperties ?? (rules !== root && rules.unevaluatedProperties));
}

export class UnevaluatedPropertiesNode extends UnevaluatedNode {
  run(input: Bag, run: Run): unknown {
    const schemas = this.schemasFor(input, run);
    if (schemas.some((rules) => takesAllKeys(rules, this.rules))) return input;
    const known = new Set(schemas.flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
    const patterns = schemas.flatMap(({ patternProperties }) => [...(patternProperties?.keys() ?? [])]);
    for (const key of Object.keys(input)) {
      if (run.full) break;
      const evaluated = known.has(key) || input[key] === undefined || patterns.some((pattern) => pattern.test(key));
      if (!evaluated) judgeKey(this.slot, input, key, run, known);
    }
    return input;
  }
}

export class UnevaluatedItemsNode extends UnevaluatedNode {
  run(input: unknown[], run: Run): unknown {
    const schemas = this.schemasFor(input, run);
    if (schemas.some((rules) => rules.items ?? (rules !== this.rules && rules.unevaluatedItems))) return input;
    const first = schemas.reduce((most, { prefixItems = [] }) => Math.max(most, prefixItems.length), 0);
    const matchers = schemas.flatMap((rules) => (rules.containsEvaluates ? [this.nodeOf(rules.contains!)] : []));
    for (let index = first; index < input.length && !run.full; index++) {
      const mark = run.count;
      if (!matchers.some((node) => accepts(node, input[index], run) || run.halted)) {
        if (this.slot) this.slot.run(input[index], run, input);
        else run.add(problem('invalid_value', 'Expected no item here'), input[index]);
      }
      run.nest(mark, [index]);
    }
    return input;
  }
}
