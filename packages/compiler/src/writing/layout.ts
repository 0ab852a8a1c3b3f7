import { Unwritable } from '../unwritable.js';
import type { Field, Link, Piece, Text } from './piece.js';

/** Pieces further down than this wait for a turn of their own, which keeps the stack short. */
const DEEPEST = 150;

function linksIn(text: Text, found: Link[] = []): Link[] {
  if (Array.isArray(text)) for (const part of text) linksIn(part, found);
  else if (typeof text !== 'string') found.push('key' in text ? text.value : text);
  return found;
}

/** The pieces that need no name: nothing else is like them, and they are read once, as the module loads. */
function inlinedIn(roots: Text): Set<Piece> {
  const links = linksIn(roots);
  const once = new Map<Piece, boolean>();
  for (const { to, later } of links) {
    if (!once.has(to)) linksIn(to.text, links);
    once.set(to, !once.has(to) && !later && !to.shared && to.keyword === undefined && !to.imports);
  }
  return new Set([...once.keys()].filter((piece) => once.get(piece)));
}

/** Puts pieces in an order in which each is defined before it is read. No statement changes an earlier one's value. */
export class Layout {
  private readonly imports: string[] = [];
  private readonly statements: string[] = [];
  /** Statements that may stand anywhere: data that names nothing, and functions. Alike ones compress best together. */
  private readonly groups = { data: [] as string[], validate: [] as string[], is: [] as string[] };
  private readonly inlined: Set<Piece>;
  /** The name or the text of each piece that is written. */
  private readonly written = new Map<Piece, string>();
  private readonly open = new Set<Piece>();
  /** Pieces that were given a name before they could be written. */
  private readonly promised = new Map<Piece, string>();
  private readonly owed: Piece[] = [];
  private readonly tooDeep: Piece[] = [];
  private readonly byText = new Map<string, string>();
  private readonly counts = new Map<string, number>();

  constructor(roots: Text) {
    this.inlined = inlinedIn(roots);
  }

  /** Writes all that one of the roots needs, and gives its own text. */
  write(root: Text): string {
    const text = this.inTurns(() => this.render(root));
    let complete = text !== undefined;
    while (complete && this.owed.length) {
      const piece = this.owed.pop()!;
      complete = this.inTurns(() => this.place(piece)) !== undefined;
    }
    if (!complete) throw new Unwritable('holds a list that contains itself, or is nested too deeply');
    return text!;
  }

  /** All statements. */
  finish(): string[] {
    const { data, validate, is } = this.groups;
    const value = (statement: string): string => statement.slice(statement.indexOf('='));
    data.sort((a, b) => (value(a) < value(b) ? -1 : Number(value(a) > value(b))));
    return [...this.imports, ...data, ...this.statements, ...validate, ...is];
  }

  /** A fresh name. No variable of Kit's or of generated code has a `$` in it, so none hides it. */
  name(hint: string): string {
    const count = this.counts.get(hint) ?? 0;
    this.counts.set(hint, count + 1);
    return `${hint}$${count || ''}`;
  }

  /** Tries again after each piece that lay too deep has had its own turn. */
  private inTurns(attempt: () => string | undefined, waiting: readonly Piece[] = []): string | undefined {
    for (;;) {
      this.tooDeep.length = 0;
      const text = attempt();
      const piece = this.tooDeep.pop();
      if (text !== undefined || !piece || waiting.includes(piece)) return text;
      if (this.inTurns(() => this.place(piece), [...waiting, piece]) === undefined) return undefined;
    }
  }

  private promise(piece: Piece): string {
    if (!this.promised.has(piece)) {
      this.promised.set(piece, this.name(piece.hint));
      this.owed.push(piece);
    }
    return this.promised.get(piece)!;
  }

  /** The text, unless it needs a piece that cannot be written yet. */
  private render(text: Text): string | undefined {
    if (typeof text === 'string') return text;
    if (!Array.isArray(text)) return 'key' in text ? this.field(text) : this.link(text);
    let whole = '';
    for (const part of text) {
      const rendered = this.render(part);
      if (rendered === undefined) return undefined;
      whole += rendered;
    }
    return whole;
  }

  private link({ to, later }: Link): string | undefined {
    // Declarations are hoisted.
    return this.place(to) ?? (later || to.keyword !== undefined ? this.promise(to) : undefined);
  }

  private field({ key, value }: Field): string {
    const text = this.link(value);
    return text === undefined ? `get ${key}() { return ${this.promise(value.to)}; }` : `${key}: ${text}`;
  }

  private place(piece: Piece): string | undefined {
    if (this.written.has(piece)) return this.written.get(piece);
    if (this.open.has(piece)) return undefined;
    if (this.open.size > DEEPEST) return void this.tooDeep.push(piece);
    this.open.add(piece);
    const text = this.render(piece.text);
    this.open.delete(piece);
    if (text === undefined) return undefined;
    const written = this.inlined.has(piece) && !this.promised.has(piece) ? text : this.declare(piece, text);
    this.written.set(piece, written);
    return written;
  }

  private declare(piece: Piece, text: string): string {
    const { keyword, shared, hint } = piece;
    const key = `${keyword ?? ''} ${text}`;
    const twin = shared && !this.promised.has(piece) ? this.byText.get(key) : undefined;
    if (twin !== undefined) return twin;
    const name = this.promised.get(piece) ?? this.name(hint);
    if (shared) this.byText.set(key, name);
    const plain = `${piece.isAssigned ? 'let' : 'const'} ${name} = ${text};`;
    const isFree =
      keyword === undefined ? hint === 'data' && !text.includes('$') : hint === 'validate' || hint === 'is';
    const list = isFree ? this.groups[hint as keyof Layout['groups']] : this.statements;
    if (piece.imports) this.imports.push(piece.imports(name));
    else list.push(keyword === undefined ? plain : `${keyword} ${name}${text}`);
    return name;
  }
}
