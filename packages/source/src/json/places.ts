import type { Span } from '../fault.js';
import { indexKeys } from '../key-index.js';
import { PairedText } from '../paired-text.js';
import { byIndex, onDemand, type Members, type Place } from '../place.js';
import { opens, type Lexer } from '../tokens.js';

/** The place of the value in a valid text. `nameOf` reads a key as it is written. */
export function rootPlace(text: string, lexer: Lexer, nameOf: (written: string) => string): Place {
  const paired = new PairedText(text, lexer);

  function placeAt(start: number, key?: Span): Place {
    const member = opens(text.charCodeAt(start)) ? onDemand(() => membersAt(start)) : undefined;
    return { start, end: paired.end(start), key, member };
  }

  function membersAt(start: number): Members {
    const entries = paired.entries(start);
    if (text[start] === '[') return byIndex(entries, (item) => placeAt(item));
    const named = indexKeys(entries, (key) => nameOf(text.slice(key, paired.end(key))));
    return (name) => {
      const [key] = named(name);
      if (key === undefined) return undefined;
      const end = paired.end(key);
      return placeAt(paired.next(paired.next(end) + 1), { start: key, end });
    };
  }

  return placeAt(paired.next(0));
}
