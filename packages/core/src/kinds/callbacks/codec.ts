import type { Callback } from '../../engine/callback.js';
import type { Node } from '../../engine/node.js';
import { demand } from '../../issues/errors.js';
import { PipeNode } from '../wrappers/pipe.js';
import { TransformNode } from './transform.js';

/** A transform that knows the way back. */
export class DecodeNode extends TransformNode {
  protected override readonly cure = 'declare it async';

  constructor(
    decode: Callback,
    override readonly encode: Callback,
  ) {
    super(decode);
  }

  override print(): string {
    return 'decode';
  }
}

/** Validates with `from`, decodes, and validates the result with `to`. */
export function codec(from: Node, to: Node, functions: { readonly decode: Callback; readonly encode: Callback }): Node {
  const { decode, encode } = { ...functions };
  demand(typeof decode === 'function' && typeof encode === 'function', 'A codec takes a decode and an encode function');
  return new PipeNode(new PipeNode(from, new DecodeNode(decode, encode)), to);
}
