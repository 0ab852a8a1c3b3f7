import { code, supplied, type Code } from '../../../engine/code.js';
import type { Compiled, Emitter, Factories, Goal } from '../../../engine/emitter.js';
import { flagsOf, Node, type Walk } from '../../../engine/node.js';
import { compileOnDemand } from '../../../engine/part.js';
import type { Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import type { Expectation } from '../../../issues/expectation.js';
import type { MessageOption } from '../../../issues/issue.js';
import { UNREAD, type Problem } from '../../../issues/problem.js';
import { expectOffer, type Offer } from '../../../issues/wanted.js';
import { isInherited, readProperty, type Bag } from '../../../values/properties.js';
import { valueType, type ValueType } from '../../../values/type-name.js';
import { inlineIsObject, inlineRead } from '../../containers/object.js';

/** Up to here, comparing tags one by one beats hashing. */
const MOST_COMPARED = 32;

/** Reports that nothing fits the input, or its tag. */
export class RefusalNode extends Node {
  readonly kind = 'refusal';
  readonly flags = 0;
  private expectation: Expectation | undefined = undefined;

  constructor(
    readonly offer: () => Offer,
    readonly message: MessageOption | undefined,
    readonly key?: string,
  ) {
    super();
  }

  run(input: unknown, run: Run): unknown {
    const { key } = this;
    const value = key === undefined ? input : readProperty(input as Bag, key);
    run.add(run.quiet ? UNREAD : this.explain(value), value, key === undefined ? [] : [key]);
    return input;
  }

  explain(value: unknown): Problem {
    return (this.expectation ??= expectOffer(this.offer(), this.message))(value);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const keys = this.key === undefined || emitter.quiet ? [] : [this.key];
    const value = keys.length ? emitter.local(inlineRead(input, keys[0]!)) : input;
    emitter.line(emitter.fail(code`${this}.explain(${value})`, value, ...keys));
    return input;
  }

  print(): string {
    return 'never';
  }
}

/** Hands the input to the node that a table has for it, in constant time. */
export abstract class Dispatch<Key> extends Node {
  readonly kind: 'dispatch' | 'switch' = 'switch';
  readonly flags: number;

  constructor(
    readonly table: ReadonlyMap<Key, Node>,
    readonly otherwise: Node,
  ) {
    super();
    this.flags = flagsOf(this.children());
  }

  override children(): Node[] {
    return [...this.table.values(), this.otherwise];
  }

  protected abstract select(input: unknown): Key;

  run(input: unknown, run: Run, parent: unknown): unknown {
    return (this.table.get(this.select(input)) ?? this.otherwise).run(input, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return yield* visit(this.table.get(this.select(input)) ?? this.otherwise, input, run, parent);
  }

  protected emitChain(emitter: Emitter, input: Code, test: (key: Key) => Code, branch?: (key: Key) => Code): Code {
    const output = emitter.local(input);
    for (const [key, node] of this.table) {
      emitter.block(code`if (${test(key)})`, () => {
        emitter.line(code`${output} = ${branch?.(key) ?? emitter.node(node, input)};`);
      });
      emitter.line(code`else`);
    }
    emitter.block(code``, () => {
      emitter.line(code`${output} = ${emitter.node(this.otherwise, input)};`);
    });
    return output;
  }

  print(): string {
    return 'union';
  }
}

/** Dispatches on the input's type. */
export class TypeDispatch extends Dispatch<ValueType> {
  override readonly kind = 'dispatch';
  protected select(input: unknown): ValueType {
    return valueType(input);
  }

  override map(change: (child: Node) => Node): Node {
    return new TypeDispatch(
      new Map([...this.table].map(([type, node]) => [type, change(node)])),
      change(this.otherwise),
    );
  }

  override emit(emitter: Emitter, input: Code): Code {
    return this.emitChain(emitter, input, (type) => {
      if (type === 'object') return inlineIsObject(input);
      return type === 'null'
        ? code`${input} === null`
        : type === 'array'
          ? code`Array.isArray(${input})`
          : code`typeof ${input} === ${type}`;
    });
  }
}

/** Dispatches on the value of a key of an object, or without a key on the input itself. */
export class ValueDispatch extends Dispatch<unknown> {
  private readonly guarded: boolean;
  private readonly targets: Partial<Record<Goal, Map<unknown, { run: Compiled }>>> = {};

  constructor(
    table: ReadonlyMap<unknown, Node>,
    otherwise: Node,
    private readonly key?: string,
  ) {
    super(table, otherwise);
    this.guarded = key !== undefined && isInherited(key);
  }

  protected select(input: unknown): unknown {
    const { key } = this;
    return key === undefined ? input : this.guarded ? readProperty(input as Bag, key) : (input as Bag)[key];
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { key, table } = this;
    const { goal } = emitter;
    const verdict = goal === 'verdict';
    const tag = key === undefined ? input : emitter.local(inlineRead(input, key));
    const wide = table.size > MOST_COMPARED || table.has(NaN);
    // V8 is slow to optimise hundreds of functions, so in a wide union those with the same code are one.
    const siblings: Factories | undefined = wide ? new Map() : undefined;
    // A function for each shape is a third quicker than all of them inline, and is compiled only if its tag turns up.
    const targets = (this.targets[goal] ??= new Map(
      [...table].map(([value, node]) => [
        value,
        compileOnDemand(() => node, goal, key === undefined ? key : [key, value, siblings]),
      ]),
    ));
    if (wide) {
      const otherwise = compileOnDemand(() => this.otherwise, goal);
      return emitter.enter(code`(${targets}.get(${tag}) ?? ${otherwise})`, input, verdict);
    }
    const call = (value: unknown): Code => emitter.enter(targets.get(value)!, input, verdict);
    return this.emitChain(
      emitter,
      input,
      (value) => code`${tag} === ${supplied(value)}`,
      key === undefined ? key : call,
    );
  }
}
