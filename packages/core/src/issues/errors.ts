import { formatIssues } from './format-issues.js';
import type { Issue } from './issue.js';

const BRAND = Symbol.for('kit.error');

/** Lets `instanceof` hold across the ESM and CJS copies, and work as usual for a subclass. */
abstract class KitError extends Error {
  static override [Symbol.hasInstance](value: unknown): boolean {
    const { prototype } = this;
    return Object.hasOwn(prototype, BRAND)
      ? (value as Branded | undefined)?.[BRAND] === (prototype as Branded)[BRAND]
      : Object.prototype.isPrototypeOf.call(prototype, value as object);
  }
}

type Branded = Error & { [BRAND]?: string };

/** Thrown by `parse` for invalid input. Its message lists the first ten issues. */
export class ValidationError extends KitError {
  override name = 'ValidationError';
  readonly issues: Issue[];

  constructor(issues: Issue[]) {
    super(formatIssues(issues.slice(0, 10)) + (issues.length > 10 ? `\nand ${issues.length - 10} more` : ''));
    this.issues = issues;
  }

  /** @internal */
  get [BRAND](): string {
    return 'validation';
  }
}

/** Thrown for a mistake in the program: a senseless schema, a bad option, or a sync call on an async schema. */
export class SchemaError extends KitError {
  override name = 'SchemaError';

  /** @internal */
  get [BRAND](): string {
    return 'schema';
  }
}

/** Throws a `SchemaError` unless the condition holds. */
export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new SchemaError(message);
}

/** Whether a value is a `SchemaError` of any copy of Kit. */
export function isSchemaError(value: unknown): boolean {
  return (value as Branded | undefined)?.[BRAND] === 'schema';
}
