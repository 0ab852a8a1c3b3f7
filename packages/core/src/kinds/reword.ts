import { code, type Code } from '../engine/code.js';
import { compileNode, type Emitter } from '../engine/emitter.js';
import { Node, type Walk } from '../engine/node.js';
import type { Run } from '../engine/run.js';
import { visit } from '../engine/walk.js';
import type { MessageOption } from '../issues/issue.js';
import { problem, standardText, type Draft } from '../issues/problem.js';

/** Edits the issues of another node. A halt is left as it is. */
export class RewordNode extends Node {
  readonly kind = 'reword';
  readonly flags: number;
  override readonly passive: boolean;

  constructor(
    readonly inner: Node,
    /** Changes a draft in place. */
    readonly edit: (draft: Draft) => void,
  ) {
    super();
    this.flags = inner.flags;
    this.passive = inner.passive === true;
  }

  private finish(output: unknown, run: Run, mark: number): unknown {
    if (run.count !== mark && !run.halted) run.issues!.slice(mark).forEach(this.edit);
    return output;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const mark = run.count;
    return this.finish(this.inner.run(input, run, parent), run, mark);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    return this.finish(yield* visit(this.inner, input, run, parent), run, mark);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (emitter.quiet) return emitter.node(this.inner, input);
    const inner = compileNode(this.inner, false);
    return emitter.invoke(
      code`((value, run, parent, mark = run.count) => ${this}.finish(${inner}(value, run, parent), run, mark))`,
      input,
    );
  }

  override map(change: (child: Node) => Node): Node {
    return new RewordNode(change(this.inner), this.edit);
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}

/** Gives every issue of a node this message or code. */
export function withMessage(node: Node, option: MessageOption): Node {
  return new RewordNode(node, (draft) => {
    const { code, message } = problem(draft.code, standardText(draft), draft.params, option);
    draft.code = code;
    if (typeof message !== 'string') draft.message = message;
  });
}

/** Makes a node's issues say that they are about a key, which shares its path with its value. */
export function asKey(node: Node): Node {
  return new RewordNode(node, (draft) => {
    draft.params = { ...draft.params, reason: draft.code };
    draft.code = 'invalid_key';
    if (typeof draft.message === 'string')
      draft.message = `Invalid key: ${draft.message.replace(/^Expected/, 'expected')}`;
  });
}
