import type { Node } from '../../../engine/node.js';
import type { MessageOption } from '../../../issues/issue.js';
import { valueType, type ValueType } from '../../../values/type-name.js';
import { recurs } from '../../wrappers/recursion.js';
import { RefusalNode, TypeDispatch, ValueDispatch } from './dispatch.js';
import { gather, inputFormsOf, tagValues, type InputForm } from './input-forms.js';
import { offerOf } from './no-match.js';
import { needsNoKey, OwnTypeDispatch, ownTypeOf } from './own-type.js';
import { TrialsNode } from './trials.js';

/** How many keys deep nested tags are followed. It bounds the plan where many keys are enums. */
const MOST_TAGS = 3;

/** What a plan needs to know of its union. */
export interface UnionOptions {
  /** Exactly one branch must match. */
  readonly exclusive?: boolean | undefined;
  /** The output may have the keys of several branches. */
  readonly merging?: boolean | undefined;
  /** The class to use in place of `TrialsNode`. It is passed in so that other bundles lack it. */
  readonly trials?: typeof TrialsNode | undefined;
  /** The key to dispatch on first, even if there is only one branch. */
  readonly tag?: string | undefined;
  readonly message?: MessageOption | undefined;
}

/** How a union runs. */
export interface Plan {
  readonly node: Node;
  /** Whether it may try two recursive branches on one value. */
  readonly revisits: boolean;
}

interface Candidate {
  readonly node: Node;
  readonly forms: readonly InputForm[];
}

/** Candidates by the values that they list. Those that list none are `open`, and in every group, in their place. */
interface Grouping<Key> {
  readonly groups: Map<Key, Candidate[]>;
  readonly open: Candidate[];
}

function group<Key>(
  candidates: readonly Candidate[],
  keysOf: (forms: readonly InputForm[]) => readonly Key[] | undefined,
): Grouping<Key> {
  const groups = new Map<Key, Candidate[]>();
  const open: Candidate[] = [];
  for (const candidate of candidates) {
    const keys = keysOf(candidate.forms);
    if (!keys) for (const members of [open, ...groups.values()]) members.push(candidate);
    for (const key of keys ?? []) {
      const members = groups.get(key);
      if (!members) groups.set(key, [...open, candidate]);
      else if (members.at(-1) !== candidate) members.push(candidate);
    }
  }
  return { groups, open };
}

function typesOf({ type, values }: InputForm): ValueType[] | undefined {
  return values?.map(valueType) ?? (type && [type]);
}

function tableOf<Key>({ groups }: Grouping<Key>, plan: (members: Candidate[], key: Key) => Node): Map<Key, Node> {
  const table = new Map<Key, Node>();
  for (const [key, members] of groups) table.set(key, plan(members, key));
  return table;
}

/** The key that leaves the fewest candidates to try, if any leaves fewer than all. */
function bestTag(candidates: readonly Candidate[], used: readonly string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { forms } of candidates)
    for (const { key } of forms[0]?.fields ?? []) counts.set(key, (counts.get(key) ?? 0) + 1);
  let best: string | undefined;
  let fewest = candidates.length;
  for (const [key, count] of counts) {
    // A key that most candidates lack leaves them all to try. Passing over it keeps the search linear.
    if (fewest === 1 || used.includes(key) || count < 2 || count * 4 < candidates.length) continue;
    const { groups } = group(candidates, (forms) => tagValues(forms, key));
    const average = [...groups.values()].reduce((sum, members) => sum + members.length, 0) / groups.size;
    if (average < fewest) [best, fewest] = [key, average];
  }
  return best;
}

/** Turns a union into dispatches on type, value and tag, with trials for what those leave open. */
export function planUnion(branches: readonly Node[], { exclusive = false, trials, tag, message }: UnionOptions): Plan {
  const refusal = new RefusalNode(() => offerOf(branches), message);

  let revisits = false;

  const tryEach = (candidates: readonly Candidate[]): Node => {
    const nodes = candidates.map(({ node }) => node);
    if (nodes.length < 2) return nodes[0] ?? refusal;
    revisits ||= nodes.filter(recurs).length > 1;
    return new (trials ?? TrialsNode)(nodes, exclusive, message);
  };

  const byOwnType = (candidates: readonly Candidate[]): Node => {
    if (candidates.length < 2) return tryEach(candidates);
    const others = candidates.flatMap(({ forms }) => forms).filter((form) => !form.fields);
    const types = others.flatMap((form) => ownTypeOf(form) ?? []);
    const open = others.some(({ type, values }) => !type && !values);
    const keyless = types.length || open ? candidates.filter(({ forms }) => forms.every(needsNoKey)) : [];
    if (!keyless.length) return tryEach(candidates);
    const rest = candidates.filter((candidate) => !keyless.includes(candidate));
    const table = new Map<'own' | 'opaque', Node>();
    if (types.length) table.set('own', tryEach(rest));
    if (open) table.set('opaque', tryEach([...rest, ...keyless]));
    return new OwnTypeDispatch(table, tryEach(candidates), types);
  };

  const byTag = (candidates: readonly Candidate[], used: readonly string[]): Node => {
    const key =
      (used.length ? undefined : tag) ??
      (used.length < MOST_TAGS && candidates.length > 1 ? bestTag(candidates, used) : undefined);
    if (key === undefined) return byOwnType(candidates);
    const grouping = group(candidates, (forms) => tagValues(forms, key));
    const choices = [...grouping.groups.keys()].filter((value) => value !== undefined);
    const otherwise = grouping.open.length
      ? byTag(grouping.open, [...used, key])
      : new RefusalNode(() => ({ choices }), message, key);
    return new ValueDispatch(
      tableOf(grouping, (members) => byTag(members, [...used, key])),
      otherwise,
      key,
    );
  };

  const byValue = (candidates: readonly Candidate[]): Node => {
    const grouping = group(candidates, (forms) => gather(forms, ({ values }) => values));
    return grouping.groups.size
      ? new ValueDispatch(tableOf(grouping, tryEach), tryEach(grouping.open))
      : tryEach(candidates);
  };

  const byType = group(
    branches.map((node) => ({ node, forms: inputFormsOf(node) })),
    (forms) => gather(forms, typesOf),
  );
  for (const { forms } of byType.open)
    for (const type of forms.flatMap(({ yields = [] }) => yields))
      if (!byType.groups.has(type)) byType.groups.set(type, byType.open);
  const table = tableOf(byType, (members, type) => {
    const candidates = members.map(({ node, forms }) => ({
      node,
      forms: forms.filter((form) => typesOf(form)?.includes(type) ?? true),
    }));
    const turn = ({ forms }: Candidate): number => Number(forms.every(({ yields }) => yields?.includes(type)));
    if (byType.open.length) candidates.sort((a, b) => turn(a) - turn(b));
    return type === 'object' ? byTag(candidates, []) : byValue(candidates);
  });
  const node = new TypeDispatch(table, tryEach(byType.open));
  return { node, revisits };
}
