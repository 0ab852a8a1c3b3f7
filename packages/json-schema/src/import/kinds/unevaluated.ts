import {
  code,
  inlineMatches,
  inlineRead,
  join,
  matches,
  problem,
  readProperty,
  type Bag,
  type Code,
  type Run,
} from '@kit/core/internal';
import { conjunctsOf, type Rules } from '../../read/rules.js';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter } from '../verdict/writer.js';
import { holdsFor, Keyword } from './keyword.js';
import { emitSlot, judgeKey, type Slot } from './slot.js';

/** Up to here, comparing keys one by one beats hashing. */
const MOST_COMPARED = 8;

/** Whether a schema evaluates every key, if the one that asks is `root`. */
export function takesAllKeys(rules: Rules, root: Rules): boolean {
  return Boolean(rules.additionalProperties ?? (rules !== root && rules.unevaluatedProperties));
}

function any(conditions: readonly Code[]): Code {
  return conditions.length ? join(conditions, code` || `) : code`false`;
}

/** `unevaluatedProperties` or `unevaluatedItems`, where what is evaluated depends on the input. */
abstract class UnevaluatedNode extends Keyword {
  constructor(
    protected readonly rules: Rules,
    protected readonly slot: Slot,
    protected readonly nodeOf: (rules: Rules) => Keyword,
  ) {
    super();
  }

  /** Whether a schema evaluates all of the input, so that its own subschemas add nothing. */
  protected abstract takesAll(rules: Rules): boolean;

  /** The schemas that depend on a key of the input. */
  protected dependents(_rules: Rules): Iterable<readonly [string, Rules]> {
    return [];
  }

  /**
   * The schemas that have a say in what is evaluated, or nothing if one evaluates all. One that must pass has it whether
   * it does or not, and so has every branch of a union that none fits: then the input fails anyway, without further issues.
   */
  protected schemasFor(input: object, fits: (node: Keyword, value: unknown) => boolean): Rules[] | undefined {
    const passes = (rules: Rules): boolean => fits(this.nodeOf(rules), input);
    const passing = (branches: readonly Rules[] = []): readonly Rules[] => {
      const passed = branches.filter(passes);
      return passed.length ? passed : branches;
    };
    const all = new Set([this.rules]);
    for (const rules of all) {
      if (this.takesAll(rules)) continue;
      const chosen = rules.if ? (passes(rules.if) ? [rules.if, rules.then] : [rules.else]) : [];
      for (const other of [...conjunctsOf(rules), ...passing(rules.anyOf), ...passing(rules.oneOf), ...chosen])
        if (other) all.add(other);
      for (const [key, other] of this.dependents(rules))
        if (readProperty(input as Bag, key) !== undefined) all.add(other);
    }
    const schemas = [...all];
    return schemas.some((rules) => this.takesAll(rules)) ? undefined : schemas;
  }

  /** Every schema that may have a say, each before those that it leads to. */
  private candidates(): Rules[] {
    const seen = new Set<Rules>();
    const order: Rules[] = [];
    const visit = (rules: Rules | undefined): void => {
      if (!rules || seen.has(rules)) return;
      seen.add(rules);
      if (!this.takesAll(rules)) {
        const { anyOf = [], oneOf = [] } = rules;
        [...conjunctsOf(rules), ...anyOf, ...oneOf, ...(rules.if ? [rules.if, rules.then, rules.else] : [])].forEach(
          visit,
        );
        for (const [, other] of this.dependents(rules)) visit(other);
      }
      order.push(rules);
    };
    visit(this.rules);
    return order.reverse();
  }

  /** Writes `schemasFor`, and `body` for when no schema evaluates all. `body` gets the variable that says if each has a say. */
  protected emitSchemas(writer: VerdictWriter, input: Code, body: (says: (readonly [Rules, Code])[]) => void): void {
    const { emitter } = writer;
    const says = new Map(this.candidates().map((rules) => [rules, emitter.local(rules === this.rules)]));
    const grant = (rules: Rules | undefined): Code => (rules ? code`${says.get(rules)} = true;` : code``);
    const partial = [...says].filter(([rules]) => !this.takesAll(rules));
    for (const [rules, hasSay] of partial) {
      emitter.block(code`if (${hasSay})`, () => {
        for (const other of conjunctsOf(rules)) emitter.line(grant(other));
        for (const branch of [...(rules.anyOf ?? []), ...(rules.oneOf ?? [])])
          writer.attempt(this.nodeOf(branch), input, grant(branch));
        if (rules.if) {
          const held = writer.holds(this.nodeOf(rules.if), input);
          emitter.line(code`if (${held}) { ${grant(rules.if)} ${grant(rules.then)} } else { ${grant(rules.else)} }`);
        }
        for (const [key, other] of this.dependents(rules))
          emitter.line(code`if (${inlineRead(input, key)} !== undefined) ${grant(other)}`);
      });
    }
    const whole = [...says].flatMap(([rules, hasSay]) => (this.takesAll(rules) ? [hasSay] : []));
    emitter.block(code`if (!(${any(whole)}))`, () => {
      body(partial);
    });
  }
}

export class UnevaluatedPropertiesNode extends UnevaluatedNode {
  protected takesAll(rules: Rules): boolean {
    return takesAllKeys(rules, this.rules);
  }

  protected override dependents(rules: Rules): Iterable<readonly [string, Rules]> {
    return rules.dependentSchemas ?? [];
  }

  /** The keys that none of the schemas evaluates. */
  private leftOver(input: Bag, schemas: readonly Rules[] | undefined): string[] {
    if (!schemas) return [];
    const patterns = schemas.flatMap(({ patternProperties }) => [...(patternProperties?.keys() ?? [])]);
    const isEvaluated = (key: string): boolean =>
      schemas.some(({ properties }) => properties?.has(key)) || patterns.some((pattern) => matches(pattern, key));
    return Object.keys(input).filter((key) => !isEvaluated(key) && input[key] !== undefined);
  }

  run(input: Bag, run: Run): unknown {
    const schemas = this.schemasFor(input, (node, value) => !run.halted && holdsFor(node, value, run));
    const known = new Set(schemas?.flatMap(({ properties }) => [...(properties?.keys() ?? [])]));
    for (const key of this.leftOver(input, schemas))
      if (!run.full) judgeKey(this.slot, input, key, input[key], run, known);
    return input;
  }

  accepts(input: Bag, memory: Memory): boolean {
    const { slot } = this;
    const schemas = this.schemasFor(input, (node, value) => node.accepts(value, memory));
    return this.leftOver(input, schemas).every((key) => slot && slot.accepts(input[key], memory));
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { emitter } = writer;
    const key = emitter.name();
    const evaluates = ({ properties, patternProperties }: Rules): Code[] => {
      const names = [...(properties?.keys() ?? [])];
      return [
        ...(names.length > MOST_COMPARED
          ? [code`${new Set(names)}.has(${key})`]
          : names.map((name) => code`${key} === ${name}`)),
        ...Array.from(patternProperties?.keys() ?? [], (pattern) => code`(${inlineMatches(pattern, key)})`),
      ];
    };
    this.emitSchemas(writer, input, (says) => {
      emitter.block(code`for (const ${key} of Object.keys(${input}))`, () => {
        for (const [rules, hasSay] of says) {
          const tests = evaluates(rules);
          if (tests.length) emitter.line(code`if (${hasSay} && (${any(tests)})) continue;`);
        }
        const value = emitter.local(code`${input}[${key}]`);
        emitter.line(code`if (${value} === undefined) continue;`);
        emitSlot(writer, this.slot, value);
      });
    });
  }
}

export class UnevaluatedItemsNode extends UnevaluatedNode {
  protected takesAll(rules: Rules): boolean {
    return Boolean(rules.items ?? (rules !== this.rules && rules.unevaluatedItems));
  }

  /** Whether `visit` returns true for each index that no schema evaluates. */
  private everyLeftOver(
    input: unknown[],
    fits: (node: Keyword, value: unknown) => boolean,
    visit: (index: number) => boolean,
  ): boolean {
    const schemas = this.schemasFor(input, fits);
    if (!schemas) return true;
    const first = schemas.reduce((most, { prefixItems = [] }) => Math.max(most, prefixItems.length), 0);
    const matchers = schemas.flatMap((rules) => (rules.containsEvaluates ? [this.nodeOf(rules.contains!)] : []));
    for (let index = first; index < input.length; index++)
      if (!matchers.filter((node) => fits(node, input[index])).length && !visit(index)) return false;
    return true;
  }

  run(input: unknown[], run: Run): unknown {
    const fits = (node: Keyword, value: unknown): boolean => !run.halted && holdsFor(node, value, run);
    this.everyLeftOver(input, fits, (index) => {
      const mark = run.count;
      if (run.full) return false;
      if (this.slot) this.slot.run(input[index], run, input);
      else run.add(problem('invalid_value', 'Expected no item here', { forbidden: true }), input[index]);
      return !run.nest(mark, [index]);
    });
    return input;
  }

  accepts(input: unknown[], memory: Memory): boolean {
    const { slot } = this;
    const fits = (node: Keyword, value: unknown): boolean => node.accepts(value, memory);
    return this.everyLeftOver(input, fits, (index) => slot && slot.accepts(input[index], memory));
  }

  emitVerdict(writer: VerdictWriter, input: Code): void {
    const { emitter } = writer;
    this.emitSchemas(writer, input, (says) => {
      const index = emitter.local(0);
      for (const [{ prefixItems }, hasSay] of says)
        if (prefixItems) emitter.line(code`if (${hasSay}) ${index} = Math.max(${index}, ${prefixItems.length});`);
      emitter.block(code`for (; ${index} < ${input}.length; ${index}++)`, () => {
        const item = emitter.local(code`${input}[${index}]`);
        const matched = emitter.local(false);
        for (const [{ contains, containsEvaluates }, hasSay] of says) {
          if (!containsEvaluates) continue;
          emitter.block(code`if (${hasSay})`, () => {
            writer.attempt(this.nodeOf(contains!), item, code`${matched} = true;`);
          });
        }
        emitter.line(code`if (${matched}) continue;`);
        emitSlot(writer, this.slot, item);
      });
    });
  }
}
