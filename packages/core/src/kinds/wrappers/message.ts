import { code, type Code } from '../../engine/code.js';
import type { Emitter, Runner } from '../../engine/emitter.js';
import { Node, type Walk } from '../../engine/node.js';
import { withRecipe } from '../../engine/recipe.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import type { MessageOption } from '../../issues/issue.js';
import { addParams, issueOptions, prefixDraft, standardText, type Draft } from '../../issues/problem.js';
import { inlineTest } from '../leaves/predicate.js';
import { CheckedNode, type Step } from './checked.js';

/** Edits the issues of another node. A halt is left as it is. */
export class MessageNode extends Node implements Step {
  readonly kind = 'message';
  readonly flags: number;
  override readonly decorator = true;
  override readonly passive: boolean;
  readonly on: Step['on'];
  readonly bound: Step['bound'];

  constructor(
    override readonly inner: Node,
    /** Changes a draft in place. */
    readonly edit: (draft: Draft) => void,
  ) {
    super();
    this.flags = inner.flags;
    this.passive = inner.passive === true;
    ({ on: this.on, bound: this.bound } = inner as Step);
  }

  override test(input: unknown): boolean {
    return this.inner.test?.(input) === true;
  }

  private finish(output: unknown, run: Run, mark: number): unknown {
    if (run.count !== mark && !run.halted) run.issues!.slice(mark).forEach(this.edit);
    return output;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    return this.through(this.inner, input, run, parent);
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    return this.finish(yield* visit(this.inner, input, run, parent), run, mark);
  }

  /** `run`, with a part in place of `inner`. */
  through(inner: Runner, input: unknown, run: Run, parent: unknown): unknown {
    const mark = run.count;
    return this.finish(inner.run(input, run, parent), run, mark);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (emitter.quiet) return emitter.node(this.inner, input);
    const inner = emitter.partOf(this.inner);
    const reword = code`${this}.through.bind(${this}, ${inner})`;
    const test = inlineTest(this.inner, input);
    if (!test) return emitter.invoke(reword, input);
    emitter.block(code`if (!(${test}))`, () => emitter.invoke(reword, input));
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new MessageNode(change(this.inner), this.edit);
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}

/** Gives every issue of a node this message or code. */
export function withMessage(node: Node, option: MessageOption): Node {
  if (node.steps) {
    // Each part gets the message, so that a check added later still runs beside the others.
    const { inner, steps, metadata } = node as CheckedNode;
    const reworded = steps.map((step) => withMessage(step, option));
    return new CheckedNode(withMessage(inner, option), reworded, metadata);
  }
  return new MessageNode(node, rewording(option));
}

let sharedKeyEdit: ((draft: Draft) => void) | undefined;

/** Gives an issue the user's message and code. */
export function rewording(option: MessageOption): (draft: Draft) => void {
  const edit = (draft: Draft): void => {
    const { code = draft.code, message: custom } = issueOptions(option);
    draft.code = code;
    if (custom !== undefined) draft.message = { custom, standard: standardText(draft) };
  };
  return withRecipe(edit, { rewording }, option);
}

/** Says of an issue that it is about a key. */
export function keyEdit(): (draft: Draft) => void {
  const edit = (draft: Draft): void => {
    addParams(draft, { reason: draft.code }, { ofKey: true });
    draft.code = 'invalid_key';
    prefixDraft(draft, 'Invalid key');
  };
  return withRecipe(edit, { keyEdit });
}

/** Makes a node's issues say that they are about a key, which shares its path with its value. */
export function asKey(node: Node): Node {
  return new MessageNode(node, (sharedKeyEdit ??= keyEdit()));
}
