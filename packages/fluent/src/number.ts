import * as core from '@kit/core/internal';
import type { MessageOption } from '@kit/core/internal';
import { Chain, checked } from './chain.js';
import type { Narrowed } from './narrowed.js';

/** The checks that numbers and bigints share. */
export class NumericChain<Base extends number | bigint, Output extends Base, Input> extends Chain<Output, Input> {
  /** At least this. */
  min(limit: Base, message?: MessageOption): this {
    return checked(this, core.atLeast(limit, message));
  }

  /** At most this. */
  max(limit: Base, message?: MessageOption): this {
    return checked(this, core.atMost(limit, message));
  }

  /** More than this. */
  gt(limit: Base, message?: MessageOption): this {
    return checked(this, core.moreThan(limit, message));
  }

  /** Less than this. */
  lt(limit: Base, message?: MessageOption): this {
    return checked(this, core.lessThan(limit, message));
  }

  /** More than zero. */
  positive(message?: MessageOption): this {
    return checked(this, core.moreThan(0, message));
  }

  /** Less than zero. */
  negative(message?: MessageOption): this {
    return checked(this, core.lessThan(0, message));
  }

  /** Zero or more. */
  nonNegative(message?: MessageOption): this {
    return checked(this, core.atLeast(0, message));
  }

  /** Zero or less. */
  nonPositive(message?: MessageOption): this {
    return checked(this, core.atMost(0, message));
  }

  /** A multiple of the step. It is exact for decimals as written: 19.99 is a multiple of 0.01. */
  multipleOf(step: Base, message?: MessageOption): this {
    return checked(this, core.multipleOf(step, message));
  }
}

/** A chain for numbers. */
export class NumberChain<Output extends number = number, Input = Output> extends NumericChain<number, Output, Input> {
  /** A whole number. */
  int(message?: MessageOption): this {
    return checked(this, core.int(message));
  }

  /** A whole number that a double holds exactly. */
  safe(message?: MessageOption): this {
    return checked(this, core.safe(message));
  }

  /** Not a whole number. */
  fractional(message?: MessageOption): this {
    return checked(this, core.fractional(message));
  }

  /** One of these, which narrows the type. */
  oneOf<const T extends Output>(
    values: readonly T[],
    message?: MessageOption,
  ): NumberChain<T, Narrowed<Input, number, T>> {
    return checked(this, new core.EnumNode(values, message)) as never;
  }
}

/** A chain for bigints. */
export class BigIntChain<Input = bigint> extends NumericChain<bigint, bigint, Input> {}

/** A finite number. */
export function number(message?: MessageOption): NumberChain {
  return new NumberChain(new core.TypeNode(core.NUMBER, message));
}

/** Any number, `NaN` and the infinities included. */
export function anyNumber(message?: MessageOption): NumberChain {
  return new NumberChain(new core.TypeNode(core.ANY_NUMBER, message));
}

/** A whole number. */
export function integer(message?: MessageOption): NumberChain {
  return new NumberChain(new core.TypeNode(core.INTEGER, message));
}

/** A bigint. */
export function bigint(message?: MessageOption): BigIntChain {
  return new BigIntChain(new core.TypeNode(core.BIGINT, message));
}
