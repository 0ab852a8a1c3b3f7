import type { Span } from '../fault.js';
import { IntList } from '../int-list.js';
import { indexKeys } from '../key-index.js';
import { byIndex, onDemand, type Members, type Place } from '../place.js';

/** The kinds of node are negative, since an alias stores the node that it stands for in place of a kind. */
export const SCALAR = -1;
export const SEQUENCE = -2;
export const MAPPING = -3;
export const MERGE_KEY = -4;

// A node is an index into one flat list, where it has four numbers: its kind, its start, its end and the next sibling.
const START = 1;
const END = 2;
const NEXT = 3;
const WIDTH = 4;

/**
 * The nodes of a file in the order written, keys included. The parser gives offsets with the values, and keeping them
 * takes an eighth of the memory that parsing again would. Places are made from them only for an issue.
 */
export class NodeTable {
  readonly #fields = new IntList();
  /** The keys whose name is not their text, with or without its quotes. */
  readonly #names = new Map<number, string>();

  constructor(private readonly text: string) {}

  /** The node that will be added next. */
  get next(): number {
    return this.#fields.length;
  }

  add(kind: number, start: number, end: number): number {
    const node = this.next;
    this.#fields.push(kind);
    this.#fields.push(start);
    this.#fields.push(end);
    this.#fields.push(node + WIDTH);
    return node;
  }

  /** Ends a collection, which holds all the nodes that were added since. */
  close(node: number, end: number): void {
    this.#fields.set(node + END, end);
    this.#fields.set(node + NEXT, this.next);
  }

  name(key: number, name: string): void {
    this.#names.set(key, name);
  }

  span(node: number): Span {
    return { start: this.#fields.get(node + START), end: this.#fields.get(node + END) };
  }

  place(node: number, key?: Span): Place {
    const span = this.span(node);
    const target = this.#target(node);
    const member = this.#fields.get(target) === SCALAR ? undefined : onDemand(() => this.#members(target));
    // A value that is left out has no text to point at but its key.
    return { ...(key && span.start === span.end ? key : span), key, member };
  }

  /** The nodes that the value of a merge key names: itself, or its items. */
  mergeSources(value: number): number[] {
    const target = this.#target(value);
    return this.#fields.get(target) === SEQUENCE ? [...this.#children(target)] : [value];
  }

  #target(node: number): number {
    const kind = this.#fields.get(node);
    return kind >= 0 ? kind : node;
  }

  *#children(node: number): Generator<number, void> {
    const end = this.#fields.get(node + NEXT);
    for (let child = node + WIDTH; child < end; child = this.#fields.get(child + NEXT)) yield child;
  }

  #nameOf(key: number): string {
    const { start, end } = this.span(key);
    const quote = /["']/.test(this.text.charAt(start)) ? 1 : 0;
    return this.#names.get(key) ?? this.text.slice(start + quote, end - quote);
  }

  /** A mapping's own keys come first, and then the merged ones, since the first of a name counts. */
  #addKeys(mapping: number, keys: IntList): void {
    const merged: number[] = [];
    let isKey = true;
    for (const child of this.#children(mapping)) {
      if (isKey && this.#fields.get(child) === MERGE_KEY) merged.push(child + WIDTH);
      else if (isKey) keys.push(child);
      isKey = !isKey;
    }
    for (const source of merged.flatMap((value) => this.mergeSources(value))) this.#addKeys(this.#target(source), keys);
  }

  #members(node: number): Members {
    const entries = new IntList();
    if (this.#fields.get(node) === SEQUENCE) {
      for (const item of this.#children(node)) entries.push(item);
      return byIndex(entries, (item) => this.place(item));
    }
    this.#addKeys(node, entries);
    const named = indexKeys(entries, (key) => this.#nameOf(key));
    return (name) => {
      const [key] = named(name);
      return key === undefined ? undefined : this.place(key + WIDTH, this.span(key));
    };
  }
}
