import { code, helper, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { DEFERRED, Node, type Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { inputFormsOf } from '../logic/union/input-forms.js';
import { DeferredNode } from '../wrappers/deferred.js';

/** The number that JavaScript writes as this key, unless the key is one of `texts`. `'07'` is not 7, so keys stay apart. */
export function readKey(key: string, texts: readonly unknown[]): string | number {
  const value = Number(key);
  return String(value) === key && !texts.includes(key) ? value : key;
}

/** Hands the key of a record, which is always text, to a schema of numbers. */
export class NumberKeyNode extends Node {
  readonly kind = 'numberKey';
  readonly flags: number;
  override readonly type = 'string';
  override readonly passive: boolean;

  constructor(
    override readonly subject: Node,
    /** The keys that the subject takes as text. */
    readonly texts: readonly unknown[],
  ) {
    super();
    this.flags = subject.flags;
    this.passive = subject.passive === true;
  }

  run(input: unknown, run: Run, parent: unknown): unknown {
    const output = this.subject.run(readKey(input as string, this.texts), run, parent);
    return this.passive ? input : output;
  }

  override *walk(input: unknown, run: Run, parent: unknown): Walk {
    const output = yield* visit(this.subject, readKey(input as string, this.texts), run, parent);
    return this.passive ? input : output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.node(this.subject, emitter.local(code`${helper({ readKey })}(${input}, ${this.texts})`));
    return this.passive ? input : output;
  }

  override map(change: (child: Node) => Node): Node {
    return new NumberKeyNode(change(this.subject), this.texts);
  }

  print(depth: number): string {
    return this.subject.print(depth);
  }
}

/** The node for the keys of a record. One that takes numbers gets the keys that are numbers as such. */
export function recordKey(node: Node): Node {
  // What is not built yet cannot be looked into now.
  return node.flags & DEFERRED ? new DeferredNode(() => builtKey(node)) : builtKey(node);
}

function builtKey(node: Node): Node {
  const forms = inputFormsOf(node);
  const values = forms.flatMap((form) => form.values ?? []);
  const takesText = forms.some((form) => !form.values && form.type === 'string');
  const takesNumbers = forms.some(({ type }) => type === 'number') || values.some((value) => typeof value === 'number');
  return takesNumbers && !takesText
    ? new NumberKeyNode(
        node,
        values.filter((value) => typeof value === 'string'),
      )
    : node;
}
