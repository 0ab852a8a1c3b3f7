import { encoder, SchemaError, type Description, type Schema } from '@kit/core';
import type { Arbitrary } from 'fast-check';
import type { Place, Sources } from './place.js';

type Writer = (value: never) => unknown;

const same = (value: unknown): unknown => value;
const asText = (value: unknown): string => (value instanceof Date ? value.toISOString() : String(value));
const asJson = (value: unknown): unknown => JSON.stringify(value);

function toBase64(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''));
}

function fromBase64(text: string): string {
  return new TextDecoder().decode(Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)));
}

/** Ways to turn a conversion's output back into an input: for `toInt`, 12 into `'12'`. */
const WRITERS: Readonly<Record<string, readonly Writer[] | undefined>> = {
  trim: [same],
  toLowerCase: [same, (text: string): string => text.toUpperCase()],
  toUpperCase: [same, (text: string): string => text.toLowerCase()],
  toInt: [asText],
  toNumber: [asText],
  toBoolean: [asText, (value: boolean): string => (value ? '1' : '0')],
  toDate: [
    asText,
    ...[10, 19].map(
      (end) =>
        (date: Date): string =>
          asText(date).slice(0, end),
    ),
  ],
  fromJson: [asJson],
  decodeBase64: [toBase64],
  encodeBase64: [fromBase64],
};

/** A codec can say itself what leads to a value, unless a transform follows it. */
function codecWriters({ schema, to }: Description<'conversion'>): Writer[] {
  let back: Schema;
  try {
    back = encoder(schema);
  } catch (error) {
    if (error instanceof SchemaError) return [];
    throw error;
  }
  return [(value): unknown => back.parse(to.schema.parse(value))];
}

function written(values: Arbitrary<unknown>, write: Writer): Arbitrary<unknown> {
  return values.map((value) => {
    try {
      return write(value as never);
    } catch {
      // It stays a candidate, which the schema will refuse.
      return value;
    }
  });
}

/** Candidates from both ends, since either may have the checks that few values pass. */
export function conversions(part: Description<'conversion'>, place: Place): Sources {
  const { name, from, to } = part;
  const known = WRITERS[name] ?? (name === 'codec' ? codecWriters(part) : []);
  const forwards = place.at().present(from);
  const results = place.at().present(to);
  const guesses = known.length || to.kind === 'unknown' ? [] : [same, asText, asJson];
  const backwards = [...known, ...guesses].map((write) => written(results, write));
  const vague =
    from.kind === 'unknown' ||
    from.kind === 'union' ||
    (from.kind === 'string' && !from.checks.some(({ code }) => code === 'invalid_format'));
  return vague && (known.length > 0 || from.kind === 'unknown') ? [...backwards, forwards] : [forwards, ...backwards];
}
