import { code, inlineIsObject, inlineRead, type Code, type Emitter } from '@kit/core/internal';

/** Something whose verdict can be generated. */
export interface Writable {
  /** Writes the statements that leave by the writer's exit if the input fails. */
  emitVerdict(writer: VerdictWriter, input: Code): void;
}

/** A key of an input, and the variable that holds its value. */
type Read = readonly [input: Code, key: string, value: Code];

/** Writes code that only finds a verdict. It binds data and named functions, and calls the functions of subschemas. */
export class VerdictWriter {
  constructor(
    readonly emitter: Emitter,
    /** The variable that holds the `Memory`. */
    readonly memory: Code,
    /** The statement for an input that fails. */
    private readonly exit: Code,
    private readonly reads: readonly Read[] = [],
  ) {}

  /** The value at a key of an object. */
  read(input: Code, key: string): Code {
    return this.known(input, key) ?? this.emitter.local(inlineRead(input, key));
  }

  /**
   * Reads these keys now, and gives a writer that does not read them again. A tree of `if`s asks for the same few
   * tags at every level, of objects in so many shapes that each read costs more than the rest of its test.
   */
  withTags(input: Code, tags: readonly string[]): VerdictWriter {
    const reads = [...new Set(tags)]
      .filter((key) => !this.known(input, key))
      .map((key): Read => [
        input,
        key,
        this.emitter.local(code`${inlineIsObject(input)} ? ${inlineRead(input, key)} : undefined`),
      ]);
    return new VerdictWriter(this.emitter, this.memory, this.exit, [...this.reads, ...reads]);
  }

  private known(input: Code, key: string): Code | undefined {
    return this.reads.find((read) => read[0] === input && read[1] === key)?.[2];
  }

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
      test.emitVerdict(new VerdictWriter(emitter, this.memory, code`break ${label}`, this.reads), input);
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
