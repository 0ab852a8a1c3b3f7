import { code, helper, type Code } from '../../engine/code.js';
import { Combinator } from '../../engine/combinator.js';
import type { Emitter } from '../../engine/emitter.js';
import { isKind } from '../../engine/kind.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import { NEVER, TypeNode } from '../../kinds/leaves/type.js';
import type { GuardedNode } from '../../kinds/logic/union/guarded.js';
import type { InputForm } from '../../kinds/logic/union/input-forms.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import { isPlain, readProperty, type Bag } from '../../values/properties.js';
import { isFromForm } from './form-fields.js';
import type { Reader, ReadingOptions } from './reader.js';
import { readerOf } from './readers.js';

/** How far into nested fields branches are compared. */
const MOST_LEVELS = 3;
/** The input decides which branches are left, so only so many of those unions are kept. */
const MOST_KEPT = 64;

/** How well a branch fits the fields that a form sent. */
interface Fit {
  /** The keys that it declares. */
  readonly keys: ReadonlySet<string>;
  /** How many of the fields it declares. */
  sent: number;
  /** Whether it needs a value that was not sent, such as `false` or `[]`. */
  invents: boolean;
  /** The keys for which it lists values, none of which was sent. */
  readonly clashes: string[];
}

type Fits = Map<Reader, Map<unknown, Fit | undefined>>;

function fitOfForm({ fields = [] }: InputForm, input: Bag, outer: Reader, levels: number, known: Fits): Fit {
  const keys = new Set<string>();
  const fit: Fit = { keys, sent: 0, invents: false, clashes: [] };
  for (const { key, node } of fields) {
    const reader = outer.readerOf(node);
    const value = readProperty(input, key);
    if (reader.forms.every(({ values }) => values) && !reader.takes(value)) fit.clashes.push(key);
    if (value === undefined) fit.invents ||= reader.invents(input, key);
    else if (!keys.has(key)) fit.sent++;
    keys.add(key);
    const nested =
      levels > 0 && (isFromForm(value) || (reader.form && isPlain(value))) && fitOf(reader, value, levels - 1, known);
    if (!nested) continue;
    fit.sent += nested.sent;
    fit.invents ||= nested.invents;
  }
  return fit;
}

/** The fit of the form that fits best, if any takes an object. */
function fitOf(reader: Reader, value: unknown, levels: number, known: Fits): Fit | undefined {
  if (!known.has(reader)) known.set(reader, new Map());
  const fits = known.get(reader)!;
  if (fits.has(value)) return fits.get(value);
  const fields = levels === MOST_LEVELS ? value : reader.read(value, undefined);
  const all = reader.forms
    .filter(({ type = 'object', values }) => type === 'object' && !values && isFromForm(fields))
    .map((form) => fitOfForm(form, fields as Bag, reader, levels, known))
    .sort((a, b) => a.clashes.length - b.clashes.length || b.sent - a.sent || +a.invents - +b.invents);
  const [best] = all;
  // Where no form declares anything that was sent, the one that makes values up may be the one that passes.
  if (best?.sent === 0 && levels < MOST_LEVELS) best.invents = all.some(({ invents }) => invents);
  fits.set(value, best);
  return best;
}

/** When a branch is tried: with the others, only if they all fail, or not at all. */
function turnOf(fit: Fit | undefined, all: readonly (Fit | undefined)[], form: boolean): 'first' | 'last' | 'never' {
  if (!fit || !(fit.invents || (form && fit.sent === 0))) return 'first';
  // A branch with another tag is no candidate.
  const candidates = all.filter((other): other is Fit => other?.clashes.every((key) => !fit.keys.has(key)) === true);
  if (candidates.some(({ sent }) => sent > fit.sent)) return 'never';
  return fit.invents && candidates.some(({ sent, invents }) => sent === fit.sent && !invents) ? 'last' : 'first';
}

/**
 * A union that may get a form. What a form does not send is made up as `false` or `[]`, and that must not decide:
 * a branch that needs it gives way to one that declares as much of what was sent.
 */
export class FormUnionNode extends Combinator {
  readonly kind = 'formUnion';
  readonly flags: number;
  private readers: readonly Reader[] | undefined = undefined;
  private readonly narrowed = new Map<string, Node>();

  constructor(
    /** A union, or guarded variants. */
    override readonly inner: Node,
    /** Each branch as the user wrote it, with its guard. */
    readonly written: readonly Node[],
    readonly options: ReadingOptions,
  ) {
    super();
    this.flags = inner.flags;
  }

  /** The union of those branches alone. */
  private only(kept: readonly boolean[]): Node {
    const { inner, narrowed } = this;
    if (kept.every(Boolean)) return inner;
    const name = kept.map(Number).join('');
    let node = narrowed.get(name);
    if (node) return node;
    const branches = inner.branches!;
    if (isKind<UnionNode>(inner, 'union')) {
      node = new UnionNode(
        branches.filter((_, index) => kept[index]),
        inner.options,
      );
    } else {
      const gates = branches.map((branch, index) => (inner as GuardedNode).variants[index]?.guard ?? branch);
      const isOpen = (child: Node): boolean =>
        !gates.includes(child) || gates.some((gate, at) => gate === child && kept[at]);
      node = inner.map((child) => (isOpen(child) ? child : new TypeNode(NEVER)));
    }
    if (narrowed.size < MOST_KEPT) narrowed.set(name, node);
    return node;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    if (!isFromForm(input)) return yield* visit(this.inner, input, run, parent);
    const known: Fits = new Map();
    this.readers ??= this.written.map((branch) => readerOf(branch, this.options));
    const fits = this.readers.map((reader) => fitOf(reader, input, MOST_LEVELS, known));
    const turns = fits.map((fit) => turnOf(fit, fits, this.options.form));
    const those = (turn: string): Node => this.only(turns.map((each) => each === turn));
    if (!turns.includes('last')) return yield* visit(those('first'), input, run, parent);
    const [first, last] = [run.candidate(), run.candidate()];
    let output = yield* visit(those('first'), input, first, parent);
    const settled = first.count === 0 || first.halted;
    if (!settled) output = yield* visit(those('last'), input, last, parent);
    run.absorb(settled || (last.count >= first.count && !last.halted) ? first : last);
    return output;
  }

  override emit(emitter: Emitter, input: Code): Code {
    const output = emitter.local(input);
    emitter.block(code`if (${helper({ isFromForm })}(${input}))`, () => {
      emitter.line(code`${output} = ${super.emit(emitter, input)};`);
    });
    emitter.block(code`else`, () => {
      emitter.line(code`${output} = ${emitter.node(this.inner, input)};`);
    });
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    const inner = change(this.inner);
    return inner.branches?.length === this.inner.branches!.length
      ? new FormUnionNode(inner, this.written, this.options)
      : inner;
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}
