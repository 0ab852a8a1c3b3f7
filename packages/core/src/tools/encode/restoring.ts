import { Combinator } from '../../engine/combinator.js';
import { isKind } from '../../engine/kind.js';
import type { Node, Walk } from '../../engine/node.js';
import type { Run } from '../../engine/run.js';
import { visit } from '../../engine/walk.js';
import type { RecordNode } from '../../kinds/containers/record.js';
import { itemsOf, listOf } from '../../kinds/logic/and/outputs.js';
import { finiteValues, inputFormsOf, type InputForm } from '../../kinds/logic/union/input-forms.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import { isObject, isPlain, openCopy, readProperty, writeProperty, type Bag } from '../../values/properties.js';

/** Whether a form has a tag that neither the value nor its encoding has. */
function hasOtherTag({ fields = [] }: InputForm, value: Bag, encoded: Bag): boolean {
  return fields.some(({ key, name, node }) => {
    const given = [readProperty(value, key), readProperty(encoded, name)];
    return given[0] !== undefined && finiteValues(node)?.some((tag) => given.includes(tag)) === false;
  });
}

/** The encoding, with the keys of the value that it lacks and one of these ways back declares. */
function* restored(backs: readonly Node[], value: unknown, encoded: unknown, run: Run): Walk {
  if (value === encoded || typeof value !== 'object') return encoded;
  const forms = backs.flatMap((back) => inputFormsOf(back));
  const below = function* (nodes: readonly Node[], key: string | number, part: unknown, own: unknown): Walk {
    const mark = run.count;
    const output =
      own !== undefined ? yield* restored(nodes, part, own, run) : yield* visit(new UnionNode(nodes), part, run, value);
    run.nest(mark, [key]);
    return output;
  };
  const [items, written] = [itemsOf(value, encoded), itemsOf(encoded, value)];
  if (items && items.length === written!.length && !(value instanceof Map)) {
    const outputs: unknown[] = [];
    for (const [at, item] of items.entries()) {
      const nodes = forms.flatMap((form) => form.partAt?.(at) ?? []);
      outputs.push(run.full || written![at] === undefined ? written![at] : yield* below(nodes, at, item, written![at]));
    }
    return listOf(outputs, encoded);
  }
  if (!isObject(value) || !isPlain(encoded)) return encoded;
  const meant = forms.filter((form) => !hasOtherTag(form, value, encoded));
  const fields = meant.flatMap((form) => form.fields ?? []);
  const records = meant.flatMap((form) => (isKind<RecordNode>(form, 'record') ? form.value : []));
  const whole = openCopy(encoded);
  for (const [key, part] of Object.entries(value)) {
    const own = fields.filter((field) => field.key === key);
    const name = own[0]?.name ?? key;
    const nodes = [...own.map(({ node }) => node), ...(Object.hasOwn(encoded, name) ? records : [])];
    if (nodes.length && part !== undefined && !run.full)
      writeProperty(whole, name, yield* below(nodes, key, part, readProperty(encoded, name)));
  }
  return whole;
}

/**
 * The way back from a union whose outputs merge. A key that two branches share has the first one's output, which the
 * way back from the second may refuse. That branch's other keys are then encoded one by one.
 */
export class RestoringNode extends Combinator {
  readonly kind = 'restoring';
  readonly flags: number;

  constructor(override readonly inner: Node) {
    super();
    this.flags = inner.flags;
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const encoded = yield* visit(this.inner, input, run, parent);
    return run.count === mark ? yield* restored([this.inner], input, encoded, run) : input;
  }

  override map(change: (child: Node) => Node): Node {
    return new RestoringNode(change(this.inner));
  }

  print(depth: number): string {
    return this.inner.print(depth);
  }
}
