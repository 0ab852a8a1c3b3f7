import type { Schema } from '@kit/core';

/** The cases of one part of the data, and those among them that went wrong. */
export class Tally {
  total = 0;
  readonly failures: string[] = [];

  constructor(
    readonly title: string,
    /** The share of the cases that must pass. */
    private readonly needed = 1,
  ) {}

  get passed(): boolean {
    return this.total > 0 && this.total - this.failures.length >= this.total * this.needed;
  }

  fail(name: string, reason: unknown): void {
    this.total++;
    this.failures.push(`${name}: ${String(reason)}`);
  }

  /** Holds both `is` and `validate` to the expected verdict. */
  judge(name: string, schema: () => Schema, input: unknown, valid: boolean): void {
    try {
      const { is, validate } = schema();
      const result = validate(input);
      if (result.ok !== valid || is(input) !== valid) this.fail(name, `expected ${valid ? 'valid' : 'invalid'}`);
      else if (result.ok && result.value !== input) this.fail(name, 'the input was not returned');
      else this.total++;
    } catch (error) {
      this.fail(name, error);
    }
  }
}
