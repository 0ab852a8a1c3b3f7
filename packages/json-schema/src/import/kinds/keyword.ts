import { LAZY, Node, type Code, type Run } from '@kit/core/internal';
import type { Memory } from '../verdict/memory.js';
import type { VerdictWriter, Writable } from '../verdict/writer.js';

/**
 * A kind that only import needs. `accepts` and `emitVerdict` give its verdict, and try the same subschemas in the same
 * order. `run` finds the issues, and returns its input, unless `coerce` has given it children that convert.
 */
export abstract class Keyword extends Node implements Writable {
  readonly kind = 'keyword';
  /** Any may lead to a loop, so a union must try each once and heed its halt. */
  readonly flags: number = LAZY;

  /** The keys of the input that its `if`s will ask for. @emitter */
  tags(): readonly string[] {
    return [];
  }

  abstract accepts(input: unknown, memory: Memory): boolean;

  abstract emitVerdict(writer: VerdictWriter, input: Code): void;

  /** A document builds its keywords as input reaches them, so a search ends here. */
  override children(): Node[] {
    return [];
  }

  print(_depth: number): string {
    return this.kind;
  }
}

/** A keyword that finds its own verdict, and leaves its issues to one of core's kinds. */
export abstract class CoreKeyword extends Keyword {
  private made: Node | undefined = undefined;

  protected abstract reporter(): Node;

  run(input: unknown, run: Run, parent: unknown): unknown {
    return (this.made ??= this.reporter()).run(input, run, parent);
  }

  override map(change: (child: Node) => Node): Node {
    return change((this.made ??= this.reporter()));
  }
}

/** Whether a node accepts a value. It reports nothing but a halt. */
export function holdsFor(node: Node, value: unknown, run: Run): boolean {
  const probe = run.probe();
  node.run(value, probe, undefined);
  return run.passed(probe);
}
