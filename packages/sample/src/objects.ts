import type { Description } from '@kit/core';
import fc from 'fast-check';
import { paramsOf, sizeOf } from './limits.js';
import { distinctLists } from './lists.js';
import { mended } from './mend.js';
import { ABSENT, type Place, type Sources } from './place.js';
import { matching } from './text/patterns.js';
import { WORD } from './text/strings.js';

type Entry = readonly [key: unknown, value: unknown];

/** Entries whose keys the object does not declare, if it describes or needs any. */
function unknownEntries(part: Description<'object'>, place: Place, needed: number): fc.Arbitrary<Entry[]> {
  const { patterns = [], rest, unknownKeys, checks } = part;
  const names = checks.find(({ name }) => name === 'keys')?.subject;
  const { vocabulary } = place.search;
  // Beside declared keys, made-up ones only distract a reader.
  if (vocabulary && part.fields.length > 0 && needed === 0) return fc.constant([]);
  const word = vocabulary?.word ?? WORD;
  const readable = (keys: fc.Arbitrary<string>, pattern: RegExp): fc.Arbitrary<string> =>
    vocabulary ? fc.tuple(word, keys).map(([plain, key]) => (plain.search(pattern) < 0 ? key : plain)) : keys;
  const kinds: fc.Arbitrary<Entry>[] = patterns.flatMap(({ pattern, value }) =>
    matching(pattern, 0)
      .slice(0, 1)
      .map((keys) => fc.tuple(readable(keys, pattern), place.at('*').value(value))),
  );
  if (unknownKeys === 'loose' && (rest ?? needed))
    kinds.push(fc.tuple(names ? place.at('*').present(names) : word, rest ? place.at('*').value(rest) : word));
  if (kinds.length === 0) return fc.constant([]);
  return distinctLists(fc.oneof(...kinds), { min: needed, max: needed + 2 }, place, ([key]) => key)[0]!;
}

export function objects(part: Description<'object'>, place: Place): Sources {
  const { fields, checks } = part;
  const { min, max } = sizeOf(checks);
  const wanted = new Set(paramsOf<string>(checks, 'hasKey', 'key'));
  const optional = fields.filter(({ key, value }) => value.optional && !wanted.has(key)).map(({ key }) => key);
  const build = (
    member: (field: Description, at: Place) => fc.Arbitrary<unknown>,
    needed: number,
  ): fc.Arbitrary<unknown> => {
    const own = fields.map(({ key, value }) =>
      wanted.has(key) ? place.at(key).present(value) : member(value, place.at(key)),
    );
    return fc.tuple(fc.tuple(...own), unknownEntries(part, place, Math.max(needed, 0))).map(([values, others]) => {
      const entries = new Map(fields.map(({ key }, index) => [key, values[index]]));
      for (const [key, value] of others) if (!entries.has(String(key))) entries.set(String(key), value);
      for (const [key, value] of entries) if (value === ABSENT) entries.delete(key);
      for (const key of [...entries.keys()].reverse())
        if (entries.size > max && (optional.includes(key) || !fields.some((field) => field.key === key)))
          entries.delete(key);
      return Object.fromEntries(entries);
    });
  };
  const usual = build((field, at) => at.member(field), min - fields.length);
  // A check may want optional keys to be there, or to be absent.
  const fewest = build(
    (field, at) => (field.optional ? fc.constant(ABSENT) : at.value(field)),
    min - (fields.length - optional.length),
  );
  const most = build(
    (field, at) => (min > 0 && field.kind !== 'never' ? at.present(field) : at.member(field)),
    min - fields.length,
  );
  return [mended(usual, part, place), mended(fewest, part, place), most];
}
