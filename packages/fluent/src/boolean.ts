import * as core from '@kit/core/internal';
import type { MessageOption } from '@kit/core/internal';
import { Chain, checked } from './chain.js';
import type { Narrowed } from './narrowed.js';

/** A chain for booleans. */
export class BooleanChain<Input = boolean> extends Chain<boolean, Input> {
  /** Only `true`, as for a box that must be ticked. */
  isTrue(message?: MessageOption): Chain<true, Narrowed<Input, boolean, true>> {
    return checked(this, new core.EnumNode([true], message)) as never;
  }

  /** Only `false`. */
  isFalse(message?: MessageOption): Chain<false, Narrowed<Input, boolean, false>> {
    return checked(this, new core.EnumNode([false], message)) as never;
  }
}

/** `true` or `false`. */
export function boolean(message?: MessageOption): BooleanChain {
  return new BooleanChain(new core.TypeNode(core.BOOLEAN, message));
}
