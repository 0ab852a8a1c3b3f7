import { dotPath, shorten, type Issue } from '@kit/core/internal';

/** A `ValidationError` if it has issues, and otherwise a `SchemaError`. Core's classes know their instances by the brand. */
export class KitError extends Error {
  constructor(
    message: string,
    readonly issues?: Issue[],
  ) {
    super(message);
    this.name = issues ? 'ValidationError' : 'SchemaError';
  }

  get [Symbol.for('kit.error')](): string {
    return this.issues ? 'validation' : 'schema';
  }
}

/** Core's `issueLine`, without its short cuts. */
function line({ path, message }: Issue): string {
  const keys = path.map((key) => (typeof key === 'string' ? shorten(key) : key));
  let kept = 0;
  for (let room = 400; kept < keys.length && room > 0; kept++)
    room -= String(keys.at(kept % 2 ? ~(kept >> 1) : kept / 2)).length + 2;
  const place =
    kept < keys.length
      ? dotPath(keys.slice(-(kept >> 1)), `${dotPath(keys.slice(0, (kept + 1) >> 1))}[…]`)
      : dotPath(keys);
  return ((place && `${place}: `) + shorten(message, 2000)).replace(
    /[\p{Cc}\p{Bidi_C}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The message of the error that `parse` throws. */
export function summary(issues: readonly Issue[]): string {
  return issues.slice(0, 10).map(line).join('\n') + (issues.length > 10 ? `\nand ${issues.length - 10} more` : '');
}
