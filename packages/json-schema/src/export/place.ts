import { dotPath, SchemaError } from '@kit/core/internal';
import type { JsonSchema } from './json.js';

/** Stands for each item or key in a path. */
export const EACH = Symbol();

export type Key = string | number | typeof EACH;

/** What may be left out of a document: nothing, checks, or checks and types. */
export type Leniency = 'throw' | 'checks' | 'any';

/** Where the schema in hand lies, and what happens to a part that cannot be expressed. */
export class Place {
  /** How many parts have been left out. */
  losses = 0;
  /** The first part that cannot be expressed, while an `override` may yet replace it. */
  pending: SchemaError | undefined = undefined;
  protected defers = false;
  checking = 0;
  readonly path: Key[] = [];

  constructor(
    readonly leniency: Leniency,
    /** Whether a framework asked for the document, so that the user has no call of their own to pass an option to. */
    private readonly framework = false,
  ) {}

  /** Does something for a part of the value in hand. */
  at<T>(key: Key, action: () => T): T {
    this.path.push(key);
    const result = action();
    this.path.pop();
    return result;
  }

  private error(problem: string, wayOut: string): SchemaError {
    const path = this.path.reduce<string>((text, key) => (key === EACH ? `${text}[*]` : dotPath([key], text)), '');
    return new SchemaError(`${problem}, at ${path || 'the root'}. ${wayOut}`);
  }

  /** Throws an error that names the path and a way out. */
  refuse(problem: string, wayOut: string): never {
    throw this.error(problem, wayOut);
  }

  /** The same, unless the error must wait for `override`. */
  protected object(problem: string, wayOut: string): JsonSchema {
    if (!this.defers) this.refuse(problem, wayOut);
    this.pending ??= this.error(problem, wayOut);
    return {};
  }

  /** Writes a condition, of which even the types only serve a check. */
  asCheck<T>(write: () => T): T {
    this.checking++;
    const result = write();
    this.checking--;
    return result;
  }

  /** Leaves out a type that cannot be expressed, if that is allowed, and gives the schema that takes anything. */
  loseType(what: string): JsonSchema {
    return this.lose(`JSON Schema cannot express ${what}`, this.checking ? 'checks' : 'any');
  }

  /** The same for a check. */
  loseCheck(what: string, language = 'JSON Schema'): JsonSchema {
    return this.lose(`${language} cannot express ${what}`, 'checks');
  }

  private lose(problem: string, needed: Exclude<Leniency, 'throw'>): JsonSchema {
    if (this.leniency !== 'any' && this.leniency !== needed)
      this.object(
        problem,
        `To leave it out, pass unrepresentable: '${needed}'${this.framework ? ' to withJsonSchema' : ''}`,
      );
    this.losses++;
    return {};
  }
}
