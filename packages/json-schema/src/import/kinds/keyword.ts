import { code, flagsOf, Node, type Code, type Emitter } from '@kit/core/internal';

/**
 * A kind that only import needs. Generated code asks it for a verdict alone, and the interpreter finds the issues.
 * It returns its input, unless `coerce` has given it children that convert.
 */
export abstract class Keyword extends Node {
  readonly kind: string = 'keyword';
  readonly flags: number;
  override readonly passive: boolean;

  constructor(children: readonly Node[]) {
    super();
    this.flags = flagsOf(children);
    this.passive = children.every((child) => child.passive);
  }

  /** Writes the statements that leave the function if the input fails. */
  protected emitVerdict(emitter: Emitter, input: Code): void {
    emitter.invoke(code`${this}.run`, input);
  }

  override emit(emitter: Emitter, input: Code): Code {
    if (!emitter.quiet || !this.passive) return emitter.invoke(code`${this}.run`, input);
    this.emitVerdict(emitter, input);
    return input;
  }

  print(): string {
    return this.kind;
  }
}

/** Writes a statement that leaves the function if the condition holds. */
export function exitIf(emitter: Emitter, condition: Code): void {
  emitter.line(code`if (${condition}) ${emitter.exit};`);
}
