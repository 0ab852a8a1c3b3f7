import * as core from '@kit/core/internal';
import type { Node } from '@kit/core/internal';
import type { Side } from './json.js';
import { isPlainlyTyped, standInFor } from './stand-ins.js';
import type { Audience } from './options.js';

/** Whether a foreign schema takes `undefined`, and what it then gives. One that cannot say at once takes nothing. */
function foreignAbsence({ schema }: core.KnownNode<'foreign'>): { value: unknown } | undefined {
  const result = schema['~standard'].validate(undefined);
  if (!core.isThenable(result)) return result.issues ? undefined : result;
  core.abandon(result);
  return undefined;
}

/** Whether a node takes `undefined`, or on the output side may give it: then its key need not be there. */
export function mayBeAbsent(given: Node, io: Side, audience: Audience, above: readonly Node[] = []): boolean {
  const node = core.known(given);
  if (above.includes(node) || above.length > 100) return false;
  const of = (child: Node, side = io): boolean => mayBeAbsent(child, side, audience, [...above, node]);
  const standIn = io === 'input' && standInFor(node, audience);
  if (standIn) return of(standIn.node);
  const inner = node.inner;
  switch (node.kind) {
    case 'type':
    case 'enum':
      return node.test(undefined);
    case 'check':
      // Any other check follows a type, which decides.
      return node.definition.rule !== 'equals';
    case 'refine':
    case 'transform':
    case 'readAs':
      return true;
    case 'default':
      return io === 'input';
    case 'not':
      return !of(node.subject, 'input');
    case 'fallback':
      return io === 'input' || node.source === undefined || of(node.subject);
    case 'around':
      return of(node.subject);
    case 'guarded': {
      const { variants, plain } = node;
      return variants.some((each) => of(each.node) && of(each.guard, 'input')) || (!!plain && of(plain));
    }
    case 'dispatch':
      return of(node.otherwise);
    case 'merge':
    case 'overlay':
      // With an `inner`, the right side sees the default that the left one may have.
      return inner && io === 'input' ? of(inner) : node.sides.every((side) => of(side));
    case 'imported':
      return new core.Handle(node).is(undefined);
    case 'foreign': {
      const result = foreignAbsence(node);
      return result !== undefined && (io === 'input' || result.value === undefined);
    }
    case 'checked':
      return of(inner!) && (!inner!.passive || node.steps.every((step) => !core.baseOf(step).values || of(step)));
    case 'pipe':
    case 'prefault':
      if (io === 'input') return of(inner!) && (!inner!.passive || of(node.next));
      return of(node.next) && (node.next.kind === 'transform' || of(inner!));
    default:
      if (node.passes?.includes(undefined)) return true;
      return node.branches?.some((child) => of(child)) ?? (!!inner && of(inner));
  }
}

const CONVERTING: readonly core.Kind[] = [
  'convert',
  'transform',
  'readAs',
  'fallback',
  'foreign',
  'around',
  'ruleList',
  'stage',
  'dispatch',
  // One that is not passive fills in its defaults.
  'imported',
];

/** How far a node's output may differ from its input: not at all, by keys that it drops, or in any way. */
export function changeOf(root: Node, audience: Audience): 'none' | 'strips' | 'converts' {
  // A default for the value itself changes none that is there.
  const outermost = new Set([root]);
  for (const node of outermost) if (node.kind !== 'lazy') outermost.add(node.inner ?? node);
  let strips = false;
  const keeps = (node: Node): boolean => node.passive === true || isPlainlyTyped(node, audience);
  for (const node of core.reachable(root, (each) => (keeps(each) ? [] : each.children()))) {
    if (keeps(node)) continue;
    const renames = node.fields?.some(({ key, name }) => key !== name);
    const fills = node.kind === 'default' && !outermost.has(node);
    if (renames || fills || node.endless === true || CONVERTING.includes(node.kind)) return 'converts';
    if (!core.isKind<core.ObjectNode>(node, 'object')) continue;
    // The keys of the other side of an `and` are known to this side, but not in its output.
    strips ||=
      !node.unknownKeys || node.alsoKnown?.some((known) => !node.fields.some(({ key }) => key === known)) === true;
  }
  return strips ? 'strips' : 'none';
}

/** The container whose outline a node's output has, if it has one. */
export function containerOf(node: Node): Node | undefined {
  if (node.container) return node;
  const inner = node.inner;
  return inner && node.kind !== 'lazy' && (!node.next || node.next.passive) ? containerOf(inner) : undefined;
}

/** The key whose literal tells the branches apart, and each branch's literals. */
export function tagOf({ branches, options }: core.UnionNode): [key: string, tags: (readonly unknown[])[]] | undefined {
  const forms = branches.map((branch) => core.inputFormsOf(branch));
  const keys = options.tag === undefined ? (forms[0]![0]?.fields ?? []).map(({ key }) => key) : [options.tag];
  for (const key of forms.flat().every(({ type }) => type === 'object') ? keys : []) {
    const tags = forms.map((each) => core.tagValues(each, key) ?? [undefined]);
    const all = tags.flat();
    if (!all.includes(undefined) && new Set(all).size === all.length) return [key, tags];
  }
  return undefined;
}
