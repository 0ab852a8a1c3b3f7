import { Combinator } from '../../engine/combinator.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { EnumNode } from '../../kinds/leaves/enum.js';
import { fitsForm, inputFormsOf, type InputForm } from '../../kinds/logic/union/input-forms.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { sameContent } from '../../values/same-content.js';
import { NOT_ENCODABLE } from './forward.js';
import { andThen } from './output-checks.js';

/** Judges a value that was encoded for `meant`. A `competitor` sees it first, and must refuse it or read it alike. */
export class UnambiguousNode extends Combinator {
  readonly kind = 'unambiguous';
  readonly flags: number;
  override readonly passive = true;

  constructor(
    readonly competitor: Node,
    readonly meant: Node,
  ) {
    super();
    this.flags = competitor.flags | meant.flags;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const trial = run.fork();
    const read = yield* visit(this.competitor, input, trial, parent);
    if (!run.passed(trial)) return input;
    const mark = run.count;
    const wanted = yield* visit(this.meant, input, run, parent);
    if (run.count === mark && !sameContent(read, wanted)) run.add(NOT_ENCODABLE, input);
    return input;
  }

  override children(): Node[] {
    return [this.competitor, this.meant];
  }

  override map(change: (child: Node) => Node): Node {
    return new UnambiguousNode(change(this.competitor), change(this.meant));
  }

  print(depth: number): string {
    return this.meant.print(depth);
  }
}

/** The way back to `meant`, for the values whose encoding `competitor` would not read as something else. */
export function despite(competitor: Node, meant: Node, back: Node): Node {
  return andThen(back, new UnambiguousNode(competitor, meant));
}

/** Whether one input may have a form of each list. */
export function overlap(first: readonly InputForm[], second: readonly InputForm[]): boolean {
  const meet = (a: InputForm, b: InputForm): boolean =>
    a.values?.some((value) => fitsForm(b, value)) ??
    b.values?.some((value) => fitsForm(a, value)) ??
    (!a.type || !b.type || a.type === b.type);
  return first.some((a) => second.some((b) => meet(a, b)));
}

/** The way back to the inside of an optional, a nullable or a default, which would keep `null` or `undefined` from it. */
export function pastWrapper(wrapper: Node, back: Node): Node {
  const [inner, passes] = [wrapper.inner!, wrapper.passes!];
  if (!overlap([{ values: passes }], inputFormsOf(inner))) return back;
  return despite(new PipeNode(new EnumNode(passes), wrapper), inner, back);
}
