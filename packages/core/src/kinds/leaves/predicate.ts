import { code, join, type Code } from '../../engine/code.js';
import type { Emitter } from '../../engine/emitter.js';
import { Node } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';

/** A node that only tests its input, and calls no user code. */
export abstract class Predicate extends Node {
  /** The test as an expression. */
  abstract inline(input: Code): Code;

  /** What is wrong with a value that fails the test. */
  protected abstract explanation(input: Code): Code;

  abstract override run(input: unknown, run: Run): unknown;

  override emit(emitter: Emitter, input: Code, then?: () => void): Code {
    emitter.check(this.inline(input), emitter.quiet ? input : this.explanation(input), input, then);
    return input;
  }
}

/** Whether a node is a predicate, also one from another copy of the kernel, unless that is a lean one. */
export function isPredicate(node: Node): node is Predicate {
  return 'inline' in node;
}

/** Whether the input passes, as an expression, for a node that is made of predicates alone. */
export function inlineTest(node: Node, input: Code): Code | undefined {
  if (isPredicate(node)) return code`(${node.inline(input)})`;
  const inner = node.passive && !node.passes && node.inner;
  if (!inner) return undefined;
  const later = node.next ? [node.next] : (node.steps ?? []);
  const tests = [inner, ...later].map((part) => inlineTest(part, input));
  return tests.includes(undefined) ? undefined : join(tests, code` && `);
}
