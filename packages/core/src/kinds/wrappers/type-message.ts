import { code, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import type { MessageOption } from '../../issues/issue.js';
import { TypeNode, type TypeDefinition } from '../leaves/type.js';

/** The message for a container that is missing or of the wrong type. A number, as `items.map` passes, is ignored. */
export type ContainerMessage = MessageOption | number;

/** Tests the type of a container ahead of it, to report that in the user's words. Its children keep their own. */
export class TypeMessageNode extends Node {
  readonly kind = 'typeMessage';
  readonly flags: number;
  override readonly decorator = true;

  constructor(
    override readonly inner: Node,
    readonly gate: TypeNode,
  ) {
    super();
    this.flags = inner.flags;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.gate.test(input) ? this.inner.run(input, run, parent) : this.gate.run(input, run);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    return yield* (this.gate.test(input) ? this.inner : this.gate).walk(input, run, parent);
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(input);
    this.gate.emit(emitter, input, () => {
      emitter.line(code`${output} = ${emitter.node(this.inner, input)};`);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new TypeMessageNode(change(this.inner), this.gate);
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}

/** The container, with a message for a value that is not of its type. */
export function withTypeMessage(container: Node, type: TypeDefinition, message: ContainerMessage | undefined): Node {
  return message === undefined || typeof message === 'number'
    ? container
    : new TypeMessageNode(container, new TypeNode(type, message));
}
