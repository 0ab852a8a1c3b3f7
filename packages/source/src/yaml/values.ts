import {
  COLLECTION_STYLE,
  EVENT_ID,
  getScalarValue,
  SCALAR_STYLE,
  type AliasEvent,
  type Event,
  type MappingEvent,
  type ScalarEvent,
  type SequenceEvent,
} from 'js-yaml';
import { setKey, trimmed } from '../collections.js';
import { duplicateKey, syntaxFault, type Span } from '../fault.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { losesDigits } from '../lost-digits.js';
import type { Aliases, Anchored } from './aliases.js';
import { Cursor } from './cursor.js';
import type { Directives } from './directives.js';
import { MAPPING, MERGE_KEY, SCALAR, SEQUENCE, type NodeTable } from './node-table.js';
import { resolveScalar } from './scalars.js';

type NodeEvent = ScalarEvent | SequenceEvent | MappingEvent | AliasEvent;

/** What the documents of one file share. */
export interface YamlFile {
  readonly table: NodeTable;
  readonly aliases: Aliases;
  readonly directives: Directives;
}

function isLeftOut(event: NodeEvent): boolean {
  return event.type === EVENT_ID.SCALAR && event.valueStart < 0;
}

/** Turns the events of one document into its value, following aliases and merge keys, and adds it to the table. */
export class ValueBuilder {
  rounded: Span | undefined;
  readonly #cursor: Cursor;
  readonly #table: NodeTable;
  #index = 0;
  // The values and characters so far and the deepest level reached, all with what aliases stand for.
  #size = 0;
  #length = 0;
  #deepest = 0;

  /** `shift` is where the text that was parsed starts in the file. */
  constructor(
    private readonly events: (Event | undefined)[],
    private readonly text: string,
    private readonly shift: number,
    private readonly file: YamlFile,
  ) {
    this.#cursor = new Cursor(text);
    this.#table = file.table;
  }

  /** `root` is the index of the event that starts the value. */
  build(root: number): unknown {
    this.file.aliases.anchors.clear();
    this.#index = root;
    const event = this.#take()!;
    // If it is a block scalar, its header is on the line before its text.
    if (event.type === EVENT_ID.SCALAR) this.#cursor.at = this.text.lastIndexOf('\n', event.valueStart - 2) + 1;
    return this.#node(event, 0);
  }

  /** The next node, or nothing at the end of a collection. Its event is let go, which makes room for the value. */
  #take(): NodeEvent | undefined {
    const event = this.events[this.#index]!;
    this.events[this.#index++] = undefined;
    return event.type === EVENT_ID.POP ? undefined : (event as NodeEvent);
  }

  #span(start: number, end: number): Span {
    return { start: this.shift + start, end: this.shift + end };
  }

  /** `depth` is the number of collections around it. */
  #node(event: NodeEvent, depth: number): unknown {
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth).value;
    this.#cursor.at = Math.max(this.#cursor.at, event.anchorEnd, event.tagEnd);
    if (event.anchorStart < 0) return this.#content(event, depth);

    const { anchors } = this.file.aliases;
    const name = this.text.slice(event.anchorStart, event.anchorEnd);
    const [node, size, length, deepest] = [this.#table.next, this.#size, this.#length, this.#deepest];
    anchors.set(name, undefined);
    this.#deepest = depth;
    const value = this.#content(event, depth);
    const text = event.type === EVENT_ID.SCALAR ? getScalarValue(this.text, event) : undefined;
    const figures = { size: this.#size - size, length: this.#length - length, height: this.#deepest - depth };
    // An anchor of the same name within the value came later, and stands.
    if (!anchors.get(name)) anchors.set(name, { node, value, text, ...figures });
    this.#deepest = Math.max(deepest, this.#deepest);
    return value;
  }

  #alias({ anchorStart, anchorEnd }: AliasEvent, depth: number): Anchored {
    const span = this.#span(anchorStart - 1, anchorEnd);
    const target = this.file.aliases.follow(this.text.slice(anchorStart, anchorEnd), span);
    this.#size += target.size;
    this.#length += target.length;
    this.#deepest = Math.max(this.#deepest, depth + target.height);
    this.#cursor.at = anchorEnd;
    this.#table.add(target.node, span.start, span.end);
    return target;
  }

  #content(event: Exclude<NodeEvent, AliasEvent>, depth: number): unknown {
    this.#size++;
    if (event.type === EVENT_ID.SCALAR) return this.#scalar(event);
    const { start, type, style } = event;
    if (depth >= MAX_DEPTH) throw tooDeep(this.#span(start, start + 1));
    const outer = this.#deepest;
    this.#deepest = depth + 1;
    const isList = type === EVENT_ID.SEQUENCE;
    const isFlow = style === COLLECTION_STYLE.FLOW;
    // The pair in `[a: 1]` is a flow mapping without braces.
    const isBracketed = isFlow && (isList || this.text[start] === '{');
    const node = this.#table.add(isList ? SEQUENCE : MAPPING, this.shift + start, 0);
    this.#cursor.at = isBracketed ? start + 1 : start;
    const value = isList ? this.#sequence(depth + 1, isFlow) : this.#mapping(depth + 1);
    if (isBracketed) this.#cursor.seek(']}');
    this.#table.close(node, this.shift + this.#cursor.at);
    if (this.#deepest - depth > MAX_DEPTH) throw tooDeep(this.#table.span(node));
    this.#deepest = Math.max(outer, this.#deepest);
    return value;
  }

  #written(event: ScalarEvent, kind: number): string {
    const text = getScalarValue(this.text, event);
    const start = this.#cursor.passScalar(event);
    this.#table.add(kind, this.shift + start, this.shift + this.#cursor.at);
    this.#length += text.length;
    return text;
  }

  #scalar(event: ScalarEvent): unknown {
    const { directives } = this.file;
    const { tagStart, tagEnd } = event;
    const node = this.#table.next;
    const text = this.#written(event, SCALAR);
    const type = tagStart < 0 ? undefined : directives.typeOf(this.text.slice(tagStart, tagEnd));
    if (!type && (tagStart >= 0 || event.style !== SCALAR_STYLE.PLAIN)) return text;
    const value = resolveScalar(text, directives.schema, type);
    if (type && type !== 'float' && value === text)
      throw syntaxFault(`The value does not fit the tag !!${type}`, this.shift + tagStart, this.shift + tagEnd);
    if (typeof value === 'number' && !this.rounded && text.length > 4 && losesDigits(directives.asLiteral(text)))
      this.rounded = this.#table.span(node);
    return value;
  }

  #sequence(depth: number, isFlow: boolean): unknown[] {
    const items: unknown[] = [];
    for (let event = this.#take(); event; event = this.#take()) {
      if (!isFlow && isLeftOut(event)) this.#cursor.seek('-');
      items.push(this.#node(event, depth));
    }
    return trimmed(items);
  }

  #isMergeKey(event: NodeEvent): boolean {
    if (event.type !== EVENT_ID.SCALAR || event.style !== SCALAR_STYLE.PLAIN) return false;
    return event.valueEnd - event.valueStart === 2 && this.text.startsWith('<<', event.valueStart);
  }

  /** A key is its text, so `1.10` is not `1.1`. */
  #key(event: NodeEvent, depth: number): string {
    if (event.type === EVENT_ID.SCALAR && event.fast && event.anchorStart < 0) return this.#written(event, SCALAR);
    const node = this.#table.next;
    const { rounded } = this;
    let name: string | undefined;
    if (event.type === EVENT_ID.ALIAS) name = this.#alias(event, depth).text;
    else {
      this.#node(event, depth);
      if (event.type === EVENT_ID.SCALAR) name = getScalarValue(this.text, event);
    }
    this.rounded = rounded;
    const { start, end } = this.#table.span(node);
    if (name === undefined)
      throw syntaxFault('A key must be a scalar; text that starts with { or [ needs quotes', start, end);
    this.#table.name(node, name);
    return name;
  }

  #mapping(depth: number): object {
    const mapping = {};
    /** The keys that came by a merge, and which the mapping may still set itself. */
    let merged: Set<string> | undefined;
    for (let key = this.#take(); key; key = this.#take()) {
      const keyNode = this.#table.next;
      const merges = this.#isMergeKey(key);
      const name = merges ? this.#written(key as ScalarEvent, MERGE_KEY) : this.#key(key, depth);
      if (!merges && Object.hasOwn(mapping, name) && !merged?.delete(name))
        throw duplicateKey(name, this.#table.span(keyNode));
      const event = this.#take()!;
      if (isLeftOut(event)) this.#cursor.passColon();
      const node = this.#table.next;
      const value = this.#node(event, depth);
      if (merges) this.#merge(mapping, (merged ??= new Set()), value, node);
      else setKey(mapping, name, value);
    }
    return mapping;
  }

  /** A mapping's own keys win over merged ones, and an earlier source over a later. */
  #merge(mapping: object, merged: Set<string>, value: unknown, node: number): void {
    for (const [index, source] of (Array.isArray(value) ? (value as unknown[]) : [value]).entries()) {
      if (typeof source !== 'object' || !source || Array.isArray(source)) {
        const { start, end } = this.#table.span(this.#table.mergeSources(node)[index]!);
        throw syntaxFault('A merge key takes a mapping or a list of mappings', start, end);
      }
      for (const [key, item] of Object.entries(source)) {
        if (Object.hasOwn(mapping, key)) continue;
        setKey(mapping, key, item);
        merged.add(key);
      }
    }
  }
}
