import { code, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import { asKind } from '../../engine/kind.js';
import { CALLS, FOREIGN, type Node, type Walk } from '../../engine/node.js';
import { mayHalt, resolveFlags } from '../../engine/resolve-flags.js';
import type { Run } from '../../engine/run.js';
import { holds } from '../../engine/walk.js';
import type { Wanted } from '../../issues/alternative.js';
import type { MessageOption } from '../../issues/issue.js';
import { problem, type Problem } from '../../issues/problem.js';
import { isOfType, wantedInWords } from '../../issues/wanted.js';
import { typeName } from '../../values/type-name.js';
import type { CheckNode } from '../leaves/check.js';
import { wantedBy } from './wanted-by.js';

const LONGEST_NAME = 50;

/** A few words for what the subject takes. Of a check for several types, only the one for this input is named. */
function nameOf(subject: Node, input: unknown): string {
  const node =
    (subject.kind === 'standalone' && subject.branches!.find((branch) => branch.inner!.test!(input))) || subject;
  const only =
    node !== subject && node.steps?.length === 1 ? asKind<CheckNode>(node.steps[0], 'check')?.definition : undefined;
  const names = only ? [only.expected] : [node.print(1), node.print(0)];
  return (
    names.find((name) => name.length <= LONGEST_NAME && !name.includes('...')) ?? 'a match for the excluded schema'
  );
}

/** Takes what its subject refuses. */
export class NotNode extends Combinator {
  readonly kind = 'not';
  readonly flags: number;
  override readonly passive = true;

  constructor(
    override readonly subject: Node,
    readonly message?: MessageOption,
    /** The subject as the user wrote it. A copy of a recursive one would print otherwise. */
    readonly written = subject,
  ) {
    super();
    this.flags = subject.flags;
  }

  explain(input: unknown): Problem {
    const excluded = nameOf(this.written, input);
    const received = typeName(input);
    const all = wantedBy(this.written);
    const fitting = all.filter((each) => !each.type || isOfType(each, received));
    const wanted = fitting.length ? fitting : all;
    // Naming only the type of what a callback or its fields refuse would say too much.
    const isNamed = ({ type, name, value, checks }: Wanted): boolean =>
      Boolean(value ?? name ?? (checks?.length || (type && type !== 'object' && type !== 'array')));
    const named = wanted.length > 0 && wanted.every(isNamed) && !(resolveFlags(this.written) & (CALLS | FOREIGN));
    const text = named ? `Must not be ${wantedInWords(wanted, false)}` : 'This value is not allowed';
    return problem('invalid_value', text, { excluded }, this.message);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (yield* holds(this.subject, input, run, parent)) run.add(this.explain(input), input);
    return input;
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (!mayHalt(this.subject)) {
      emitter.check(code`!${emitter.holds(this.subject, input)}`, code`${this}.explain(${input})`, input);
      return input;
    }
    if (!emitter.quiet) return super.emit(emitter, input);
    emitter.line(
      code`if (${emitter.partOf(this.subject, 'verdict')}.run(${input}, ${emitter.run}, ${emitter.parent}) || ${emitter.run}.halted) ${emitter.exit};`,
    );
    return input;
  }

  override map(change: (child: Node) => Node): Node {
    return new NotNode(change(this.subject), this.message, this.written);
  }

  print(depth: number): string {
    return `not (${this.subject.print(depth)})`;
  }
}
