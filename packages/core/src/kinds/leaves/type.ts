import { code, madeBy, member, supplied, type Code } from '../../engine/code.js';
import type { Node } from '../../engine/node.js';
import { IS_BOOLEAN, IS_INTEGER, IS_NUMBER, IS_STRING } from '../../engine/quick-test.js';
import type { Run } from '../../engine/run.js';
import { demand } from '../../issues/errors.js';
import { expectation, type Expectation } from '../../issues/expectation.js';
import type { MessageOption } from '../../issues/issue.js';
import { problem, type Problem } from '../../issues/problem.js';
import type { ValueType } from '../../values/type-name.js';
import { Predicate } from './predicate.js';

/** A type that one test decides. */
export interface TypeDefinition {
  readonly name: string;
  readonly type?: ValueType;
  readonly quickTest?: number;
  /** Where text is read as the type: what to show someone whose text was refused. */
  readonly example?: string;
  /** The class whose instances pass. */
  readonly of?: unknown;
  /** Its problem, if its name does not give it. */
  readonly expect?: (name: string, message?: MessageOption) => Expectation;
  readonly test: (input: unknown) => boolean;
  readonly inline?: (input: Code) => Code;
}

/** The problem for a value that is not of a type. */
export function expectType(name: string, example: string | undefined, message: MessageOption | undefined): Expectation {
  const plain = expectation(name, message);
  if (example === undefined) return plain;
  const params = { expected: name, received: 'string', example };
  const unread = problem('invalid_type', `Expected a ${name} such as ${example}`, params, message);
  return (input) => (typeof input === 'string' ? unread : plain(input));
}

/** A value of one type: a string, an integer, a date. */
export class TypeNode extends Predicate {
  readonly kind = 'type';
  readonly flags = 0;
  override readonly passive = true;
  override readonly type: ValueType | undefined;
  override readonly test: (input: unknown) => boolean;
  readonly quickTest: number | undefined;
  private expectation: Expectation | undefined = undefined;

  constructor(
    readonly definition: TypeDefinition,
    readonly message?: MessageOption,
  ) {
    super();
    this.type = definition.type;
    this.test = definition.test;
    this.quickTest = definition.quickTest;
  }

  override get gives(): string {
    return this.definition.name;
  }

  run(input: unknown, run: Run): unknown {
    if (!this.test(input)) run.add(this.explain(input), input);
    return input;
  }

  inline(input: Code): Code {
    return this.definition.inline?.(input) ?? code`${member(this, 'test')}(${input})`;
  }

  protected explanation(input: Code): Code {
    const { name, example, expect } = this.definition;
    if (example) return code`${madeBy({ expectType }, name, example, this.message)}(${input})`;
    return code`${expect ? supplied(expect(name)) : madeBy({ expectation }, name, this.message)}(${input})`;
  }

  private explain(input: unknown): Problem {
    return (this.expectation ??= (this.definition.expect ?? expectation)(this.gives, this.message))(input);
  }

  print(): string {
    return this.definition.name;
  }
}

export const STRING: TypeDefinition = {
  name: 'string',
  quickTest: IS_STRING,
  type: 'string',
  test: (input) => typeof input === 'string',
  inline: (input) => code`typeof ${input} === "string"`,
};

export const NUMBER: TypeDefinition = {
  name: 'number',
  quickTest: IS_NUMBER,
  type: 'number',
  test: (input) => Number.isFinite(input),
  inline: (input) => code`Number.isFinite(${input})`,
};

export const ANY_NUMBER: TypeDefinition = {
  name: 'any number',
  type: 'number',
  test: (input) => typeof input === 'number',
};

export const INTEGER: TypeDefinition = {
  name: 'integer',
  quickTest: IS_INTEGER,
  type: 'number',
  test: (input) => Number.isInteger(input),
  inline: (input) => code`Number.isInteger(${input})`,
};

export const BIGINT: TypeDefinition = { name: 'bigint', type: 'bigint', test: (input) => typeof input === 'bigint' };

export const BOOLEAN: TypeDefinition = {
  name: 'boolean',
  quickTest: IS_BOOLEAN,
  type: 'boolean',
  test: (input) => typeof input === 'boolean',
  inline: (input) => code`typeof ${input} === "boolean"`,
};

export const DATE: TypeDefinition = {
  name: 'date',
  type: 'object',
  test(input) {
    // Unlike `instanceof`, this takes dates from other realms and refuses imitations. With `?.` it takes twice as long.
    try {
      return (
        input != null &&
        typeof (input as Partial<Date>).getTime === 'function' &&
        !Number.isNaN(Date.prototype.getTime.call(input))
      );
    } catch {
      return false;
    }
  },
};

/** A date that may have been text. */
export const DATE_TEXT = /* @__PURE__ */ ((example: string): TypeDefinition => ({
  ...DATE,
  example,
  expect: (name, message) => expectType(name, example, message),
}))('2030-01-31');

export const NULL: TypeDefinition = { name: 'null', type: 'null', test: (input) => input === null };

export const UNDEFINED: TypeDefinition = { name: 'undefined', type: 'undefined', test: (input) => input === undefined };

export const UNKNOWN: TypeDefinition = { name: 'unknown', test: () => true, inline: () => code`true` };

export const NEVER: TypeDefinition = { name: 'never', test: () => false };

/** Anything but `undefined`. */
export const DEFINED: TypeDefinition = { name: 'a value', test: (input) => input !== undefined };

/** The type of a class's instances. */
export function instanceType(constructor: abstract new (...args: never) => unknown): TypeDefinition {
  demand(typeof constructor === 'function', 'Expected a class');
  return { name: constructor.name || 'an instance', of: constructor, test: (input) => input instanceof constructor };
}

/** Whether a node is `unknown` itself. */
export function isUnknown(node: Node | undefined): boolean {
  return node?.kind === 'type' && node.gives === 'unknown';
}
