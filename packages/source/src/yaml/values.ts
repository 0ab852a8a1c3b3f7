import { isAlias, isMap, isPair, isScalar, type Alias, type Pair, type ParsedNode, type Scalar } from 'yaml';
import { duplicateKey, Fault, syntaxFault, type Span } from '../fault.js';
import { MAX_ALIASED, MAX_DEPTH, tooDeep } from '../limits.js';
import type { Place, Reading } from '../place.js';
import { setKey } from '../set-key.js';

type Entry = Pair<ParsedNode, ParsedNode | null>;

/** A value with its place. `size` and `height` count what aliases stand for, which the text does not show. */
interface Built extends Place {
  readonly value: unknown;
  readonly size: number;
  readonly height: number;
  readonly children?: ReadonlyMap<string, Built>;
}

function collection(value: object, children: ReadonlyMap<string, Built>, span: Span): Built {
  let size = 1;
  let height = 1;
  for (const [key, child] of children) {
    setKey(value, key, child.value);
    size += child.size;
    height = Math.max(height, child.height + 1);
  }
  if (height > MAX_DEPTH) throw tooDeep(span);
  return { start: span.start, end: span.end, value, children, size, height };
}

function scalar(value: unknown, { start, end }: Span): Built {
  return { start, end, value, size: 1, height: 0 };
}

/** YAML 1.1's dates and binary data stay text, like everything else that JSON has no type for. */
function scalarValue({ value, source }: Scalar.Parsed): unknown {
  return typeof value === 'symbol' || (typeof value === 'object' && value) ? source : value;
}

function isMergeKey(key: ParsedNode): boolean {
  return isScalar(key) && key.type === 'PLAIN' && key.source === '<<';
}

/** Turns the syntax trees of one file into values and places, following aliases and merge keys. */
export class YamlValues {
  /** An anchor maps to `undefined` while its own value is being built. */
  private readonly anchors = new Map<string, Built | undefined>();
  private aliased = 0;

  constructor(private readonly text: string) {}

  read(root: ParsedNode): Reading {
    this.anchors.clear();
    const built = this.build(root);
    return { value: built.value, place: () => built };
  }

  /** A block's range takes in the line breaks after it. */
  private span({ range: [start, last] }: ParsedNode): Span {
    let end = last;
    while (end > start && this.text.charCodeAt(end - 1) <= 0x20) end--;
    return { start, end };
  }

  private build(node: ParsedNode): Built {
    const span = this.span(node);
    if (isAlias(node)) return this.follow(node, span);
    const { anchor } = node;
    if (anchor) this.anchors.set(anchor, undefined);
    let built: Built;
    if (isScalar(node)) built = scalar(scalarValue(node), span);
    else if (isMap(node)) built = this.mapping(node.items, span);
    else built = this.sequence(node.items, span);
    if (anchor && !this.anchors.get(anchor)) this.anchors.set(anchor, built);
    return built;
  }

  private follow({ source }: Alias, span: Span): Built {
    const target = this.anchors.get(source);
    if (!target) {
      const reason = this.anchors.has(source) ? 'is inside the value that it stands for' : 'has no anchor before it';
      throw syntaxFault(`The alias ${reason}; text that starts with * needs quotes`, span.start, span.end);
    }
    this.aliased += target.size;
    if (this.aliased > MAX_ALIASED)
      throw new Fault('too_large', `Aliases stand for more than ${MAX_ALIASED.toLocaleString('en')} values`, span);
    return { ...target, ...span };
  }

  private sequence(items: readonly (ParsedNode | Entry)[], span: Span): Built {
    const children = new Map<string, Built>();
    for (const item of items) {
      children.set(String(children.size), isPair(item) ? this.mapping([item], this.span(item.key)) : this.build(item));
    }
    return collection([], children, span);
  }

  private mapping(entries: readonly Entry[], span: Span): Built {
    const children = new Map<string, Built>();
    const written = new Set<string>();
    for (const entry of entries) {
      const { value: name, height, start, end } = this.build(entry.key);
      if (height > 0)
        throw syntaxFault('A key must be a scalar; text that starts with { or [ needs quotes', start, end);
      const key = { start, end };
      const text = String(name);
      if (written.has(text)) throw duplicateKey(text, key);
      written.add(text);
      const child = entry.value ? this.build(entry.value) : scalar(null, key);
      if (isMergeKey(entry.key)) merge(children, child);
      // A value that is left out has no text to point at but its key.
      else children.set(text, child.start === child.end ? { ...child, ...key, key } : { ...child, key });
    }
    return collection({}, children, span);
  }
}

/** A mapping's own keys win over merged ones, and an earlier source over a later. */
function merge(children: Map<string, Built>, merged: Built): void {
  for (const source of Array.isArray(merged.value) ? merged.children!.values() : [merged]) {
    if (!source.children || Array.isArray(source.value))
      throw syntaxFault('A merge key takes a mapping or a list of mappings', source.start, source.end);
    for (const [key, child] of source.children) if (!children.has(key)) children.set(key, child);
  }
}
