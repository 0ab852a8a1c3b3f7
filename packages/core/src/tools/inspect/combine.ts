import type { Node } from '../../engine/node.js';
import { MergeNode } from '../../kinds/logic/and/merge.js';
import { PipeNode } from '../../kinds/wrappers/pipe.js';
import { valueType } from '../../values/type-name.js';
import { meetLists, meetObjects, type Join } from './containers.js';
import { also, plain, type Outline } from './outline.js';
import { unionOf } from './unions.js';

/** The type that all values of a kind have. Kinds of two families share no value. */
const FAMILIES: Partial<Record<Outline['kind'], string>> = {
  string: 'string',
  templateLiteral: 'string',
  integer: 'number',
  number: 'number',
  anyNumber: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  symbol: 'symbol',
  function: 'function',
  array: 'array',
  tuple: 'array',
  object: 'object',
  record: 'object',
  date: 'date',
  set: 'set',
  map: 'map',
  file: 'file',
  null: 'none',
  undefined: 'none',
  never: 'none',
};

/** A wider union is kept as a check on the other side, in place of a copy of that side in each branch. */
const MOST_DISTRIBUTED = 500;

/** Of two kinds in one family, the first here says more. */
const NARROW_FIRST = ['templateLiteral', 'integer', 'number'];

/** The same pair gives the same node, so that two recursive schemas together have a finite description. */
function remembering(make: Join): Join {
  const pairs = new WeakMap<Node, WeakMap<Node, Node>>();
  return (first, second) => {
    if (first === second) return first;
    const known = pairs.get(first) ?? new WeakMap<Node, Node>();
    if (!known.has(second)) pairs.set(first, known.set(second, make(first, second)));
    return known.get(second)!;
  };
}

const merged = /* @__PURE__ */ remembering((first, second) => new MergeNode([first, second]));
const piped = /* @__PURE__ */ remembering((first, second) => new PipeNode(first, second));

/** What two outlines say together, apart from their kinds. */
function wrappers(a: Outline, b: Outline, join: Join): Omit<Outline, 'kind'> {
  // A check after `optional()` leaves it optional, but one that stands alone may refuse anything.
  const permits = (flag: 'optional' | 'nullable', own: Outline, other: Outline): boolean =>
    own[flag] ||
    (flag === 'nullable' && own.open === true) ||
    (own.undecided === true && (other.kind !== 'unknown' || other.undecided === true));
  const takes = (flag: 'optional' | 'nullable', value: unknown): boolean =>
    (join === piped && a.filling?.replaces.includes(value) === true) ||
    ((a[flag] || b[flag]) && permits(flag, a, b) && permits(flag, b, a));
  const optional = takes('optional', undefined);
  // An id names one schema, and two that each describe the value make another.
  const { id, ...meta } = { ...a.meta, ...b.meta };
  const filling = a.filling ?? b.filling;
  return {
    node: join(a.node, b.node),
    optional,
    nullable: takes('nullable', null),
    checks: [...a.checks, ...b.checks],
    meta: id !== undefined && (a.kind === 'unknown' || b.kind === 'unknown') ? { id, ...meta } : meta,
    changes: a.changes === true || b.changes,
    open: (a.open === true || b.open) && [a, b].every(({ open, kind }) => open === true || kind === 'unknown'),
    undecided: [a, b].every(({ kind, undecided, optional }) => undecided === true || (kind === 'unknown' && optional)),
    filling: optional || filling?.replaces.length === 0 ? filling : undefined,
    fallback: a.fallback ?? (a.kind === 'unknown' ? b.fallback : undefined),
    exactOptional: optional && (a.exactOptional ?? b.exactOptional),
    readonly: a.readonly ?? b.readonly,
    coerced: a.coerced ?? b.coerced,
  };
}

/** The outline without what the result of combining it has already taken over. */
function bare(outline: Outline): Outline {
  return { ...outline, meta: {}, filling: undefined };
}

/** Each branch of a union with the other side. */
function distribute(union: Outline, each: (branch: Outline) => Outline, shared: Omit<Outline, 'kind'>): Outline {
  const result = unionOf(shared.node, union.branches!.map(each), union.exclusive, union.tag);
  return { ...result, ...shared, checks: [...result.checks, ...union.checks] };
}

/** What a value must be to fit both. */
export function meet(a: Outline, b: Outline, join = merged): Outline {
  const shared = wrappers(a, b, join);
  const beside = (main: Outline, other: Outline): Outline => ({
    ...main,
    ...shared,
    checks: [...main.checks, also(other.node)],
  });
  if (a.from && b.from) return beside(a, b);
  if (a.from) return { ...a, ...shared, checks: [], from: meet(a.from, b, join) };
  if (b.from) return { ...b, ...shared, checks: [], from: meet(a, b.from, join) };
  if (b.kind === 'unknown') return { ...a, ...shared };
  if (a.kind === 'unknown') return { ...b, ...shared };
  if (b.kind === 'conditional') return beside(a, b);
  if (a.kind === 'conditional') return beside(b, a);
  // Pairing the branches of two unions would multiply them with each further one.
  if (a.branches && b.branches) return a.branches.length < b.branches.length ? beside(b, a) : beside(a, b);
  if (a.branches && a.width! > MOST_DISTRIBUTED) return beside(b, a);
  if (b.branches && b.width! > MOST_DISTRIBUTED) return beside(a, b);
  if (a.branches) return distribute(a, (branch) => meet(branch, bare(b), join), shared);
  if (b.branches) return distribute(b, (branch) => meet(bare(a), branch, join), shared);
  const [first, second] = [FAMILIES[a.kind], FAMILIES[b.kind]];
  const nothing = plain(shared.node, shared.nullable ? 'null' : shared.optional ? 'undefined' : 'never', shared);
  if (a.values ?? b.values) {
    const [listing, other, family] = a.values ? [a, b, second] : [b, a, first];
    if (!other.values && !family) return beside(listing, other);
    const fits = (value: unknown): boolean =>
      other.values?.includes(value) ??
      (valueType(value) === family ? other.kind !== 'integer' || Number.isInteger(value) : other.open === true);
    const values = listing.values!.filter(fits);
    return values.length ? plain(shared.node, 'enum', { ...shared, values }) : nothing;
  }
  if (!first || !second) return second ? beside(b, a) : beside(a, b);
  if (first !== second) {
    if (b.open) return { ...a, ...shared, checks: a.checks };
    if (a.open) return { ...b, ...shared, checks: b.checks };
    return { ...nothing, checks: [] };
  }
  if (first === 'none') return nothing;
  if (first === 'array') return { ...a, ...shared, ...meetLists(a, b, join) };
  if (first === 'object') return { ...a, ...shared, ...meetObjects(a, b, join) };
  if (a.rest) return { ...a, ...shared, rest: join(a.rest, b.rest!), key: a.key && join(a.key, b.key!) };
  if (a.parts && b.parts) return beside(a, b);
  const narrow = NARROW_FIRST.find((kind) => kind === a.kind || kind === b.kind);
  return { ...(narrow === b.kind ? b : a), ...shared };
}

/** `b` on the output of `a`. */
export function follow(a: Outline, b: Outline): Outline {
  const shared = { ...wrappers(a, b, piped), checks: [] };
  if (a.from) return { ...a, ...shared, to: follow(a.to!, b) };
  const seen = b.from ?? b;
  // The output of a container has the outline of its input.
  const kept = !a.changes || seen.kind === 'unknown' || (a.kind in FAMILIES && !seen.changes);
  // What coerces takes more than its kind says.
  const alike = kept && (a.kind === 'unknown' || ![seen, ...(seen.branches ?? [])].some(({ coerced }) => coerced));
  const outline = alike
    ? meet(a, b, piped)
    : plain(shared.node, 'conversion', { ...shared, name: 'pipe', from: a, to: b });
  // A default in front of a conversion is converted too.
  return a.filling && outline.from ? { ...outline, filling: { ...a.filling, isInput: true } } : outline;
}
