import { call, type Callback } from '../../engine/callback.js';
import { member, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import { emitCall, emitReports } from '../../engine/emit-call.js';
import type { Emitter } from '../../engine/emitter.js';
import { CALLS, type Node, type Walk } from '../../engine/node.js';
import { withRecipe } from '../../engine/recipe.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { demand } from '../../issues/errors.js';
import { addParams, prefixDraft, type Draft } from '../../issues/problem.js';
import { sizeOf } from '../../values/size-of.js';
import type { Step } from '../wrappers/checked.js';
import { MessageNode } from '../wrappers/message.js';

/** Says of an issue that it is about a length. */
export function lengthEdit(): (draft: Draft) => void {
  const edit = (draft: Draft): void => {
    addParams(draft, { measure: 'length' });
    prefixDraft(draft, 'Length');
  };
  return withRecipe(edit, { lengthEdit });
}

const CURE = 'a getter cannot wait, so use refineAsync';

/** Validates what a function reads from the input, and passes the input on. With a key, that is where issues lie. */
export class DerivedNode extends Combinator implements Step {
  readonly kind = 'derived';
  readonly flags: number;
  override readonly passive = true;
  /** Like a field, one with a key is validated whatever its neighbours found. */
  readonly on: readonly never[] | undefined;

  constructor(
    readonly read: Callback,
    override readonly subject: Node,
    readonly key?: string,
    /** What it is called if it has no key. */
    readonly name: 'length' | 'also' = 'also',
  ) {
    super();
    demand(typeof read === 'function', 'Expected a function');
    this.flags = subject.flags | CALLS;
    this.on = key === undefined ? undefined : [];
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const { key } = this;
    const mark = run.count;
    const value = call(this.read, input, run, parent, CURE);
    if (!run.full) yield* visit(this.subject, value, run, key === undefined ? parent : input);
    if (key !== undefined) run.nest(mark, [key]);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const { key, subject } = this;
    const outer = emitter.parent;
    if (key !== undefined) emitter.path.push(key);
    const [value, reports] = emitCall(emitter, member(this, 'read'), input, CURE);
    emitReports(emitter, reports, input);
    if (key !== undefined) emitter.parent = input;
    emitter.node(subject, value);
    if (key !== undefined) emitter.path.pop();
    emitter.parent = outer;
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new DerivedNode(this.read, change(this.subject), this.key, this.name);
  }

  print(depth: number): string {
    return `${this.key ?? this.name}: ${this.subject.print(depth)}`;
  }
}

/** Validates the size of a value that has one. */
export function lengthCheck(node: Node): Step {
  return new DerivedNode(sizeOf, new MessageNode(node, lengthEdit()), undefined, 'length');
}
