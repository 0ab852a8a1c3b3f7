import { code, type Code, type Emitter } from '@kit/core/internal';

/** Something whose verdict can be generated. */
export interface Writable {
  /** Writes the statements that leave by the writer's exit if the input fails. */
  emitVerdict(writer: VerdictWriter, input: Code): void;
}

/** Writes code that only finds a verdict. It binds data and named functions, and calls the functions of subschemas. */
export class VerdictWriter {
  constructor(
    readonly emitter: Emitter,
    /** The variable that holds the `Memory`. */
    readonly memory: Code,
    /** The statement for an input that fails. */
    private readonly exit: Code,
  ) {}

  fail(): void {
    this.emitter.line(code`${this.exit};`);
  }

  failUnless(condition: Code): void {
    this.emitter.line(code`if (!(${condition})) ${this.exit};`);
  }

  /** Writes a test whose failure is not the input's, and `then` for when it passes. */
  attempt(test: Writable, input: Code, then: Code): void {
    const { emitter } = this;
    const label = emitter.name();
    emitter.block(code`${label}:`, () => {
      test.emitVerdict(new VerdictWriter(emitter, this.memory, code`break ${label}`), input);
      emitter.line(then);
    });
  }

  /** Writes a test, and returns the variable that holds its verdict. */
  holds(test: Writable, input: Code): Code {
    const held = this.emitter.local(false);
    this.attempt(test, input, code`${held} = true;`);
    return held;
  }
}
