import { parse } from 'smol-toml';
import type { Span } from '../fault.js';
import { IntList } from '../int-list.js';
import { indexKeys } from '../key-index.js';
import { PairedText } from '../paired-text.js';
import { byIndex, onDemand, type Members, type Place } from '../place.js';
import { keyEnd, TOML_LEXER } from './lexer.js';

/**
 * A table is written in many places: under its header, in dotted keys, and in the headers of other tables. So it is
 * known by its mentions, the offsets at which its name stands in a key, and what follows each tells of its members.
 */
class TomlPlaces {
  readonly #paired: PairedText;

  constructor(private readonly text: string) {
    this.#paired = new PairedText(text, TOML_LEXER);
  }

  root(): Place {
    const paired = this.#paired;
    const keys = new IntList();
    let end = this.#addEntries(0, keys);
    for (let at = paired.next(end); at < this.text.length; at = paired.next(end)) {
      keys.push(paired.next(at + (this.text[at + 1] === '[' ? 2 : 1)));
      end = this.#addEntries(paired.end(at));
    }
    return { start: Math.min(paired.next(0), end), end, member: onDemand(() => this.#members(keys)) };
  }

  /** Steps over the entries up to the next header, and gives the end of the last. */
  #addEntries(from: number, keys?: IntList): number {
    const paired = this.#paired;
    let end = from;
    for (let at = paired.next(end); at < this.text.length && this.text[at] !== '['; at = paired.next(end)) {
      keys?.push(at);
      while (at < this.text.length && this.text[at] !== '=') at = paired.next(paired.end(at));
      end = paired.end(paired.next(at + 1));
    }
    return end;
  }

  #nameAt(start: number): string {
    const written = this.text.slice(start, keyEnd(this.text, start));
    if (written.includes('\\')) return parse(`name = ${written}`).name as string;
    return /^["']/.test(written) ? written.slice(1, -1) : written;
  }

  /** The offset of the dot, equals sign or bracket after a mention. */
  #after(mention: number): number {
    return this.#paired.next(keyEnd(this.text, mention));
  }

  /** The header that a mention is part of, if it is in one. */
  #header(mention: number): Span | undefined {
    let after = this.#after(mention);
    while (this.text[after] === '.') after = this.#after(this.#paired.next(after + 1));
    if (this.text[after] !== ']') return undefined;
    const start = this.#paired.next(this.text.lastIndexOf('\n', mention) + 1);
    return { start, end: this.#paired.end(start) };
  }

  #members(keys: IntList): Members {
    const named = indexKeys(keys, (key) => this.#nameAt(key));
    return (name) => {
      const mentions = named(name);
      const [first] = mentions;
      if (first === undefined) return undefined;
      const key = { start: first, end: keyEnd(this.text, first) };
      const after = this.#after(first);
      if (this.text[after] === '=') return this.#value(this.#paired.next(after + 1), key);
      return this.text.startsWith(']]', after) ? this.#tables(mentions, key) : this.#table(mentions, key);
    };
  }

  /** A table's place is its own header, or else its first mention. */
  #table(mentions: readonly number[], key?: Span): Place {
    const own = mentions.find((mention) => this.text[this.#after(mention)] === ']');
    const member = onDemand(() => {
      const keys = new IntList();
      for (const mention of mentions) {
        if (mention === own) this.#addEntries(this.#header(mention)!.end, keys);
        else keys.push(this.#paired.next(this.#after(mention) + 1));
      }
      return this.#members(keys);
    });
    return { ...(this.#header(own ?? mentions[0]!) ?? key!), key, member };
  }

  /** In an array of tables, each `[[header]]` starts an item, to which the mentions up to the next belong. */
  #tables(mentions: readonly number[], key: Span): Place {
    const firsts = new IntList();
    for (const [index, mention] of mentions.entries()) if (this.text[this.#after(mention)] === ']') firsts.push(index);
    const items = byIndex(firsts, (first, index) =>
      this.#table(mentions.slice(first, index + 1 < firsts.length ? firsts.get(index + 1) : undefined)),
    );
    return { ...this.#header(key.start)!, key, member: onDemand(() => items) };
  }

  #value(start: number, key?: Span): Place {
    const place = { start, end: this.#paired.end(start), key };
    const entries = (): IntList => this.#paired.entries(start);
    if (this.text[start] === '{') return { ...place, member: onDemand(() => this.#members(entries())) };
    if (this.text[start] !== '[') return place;
    return { ...place, member: onDemand(() => byIndex(entries(), (item) => this.#value(item))) };
  }
}

/** The place of the table that a valid text stands for. */
export function rootPlace(text: string): Place {
  return new TomlPlaces(text).root();
}
