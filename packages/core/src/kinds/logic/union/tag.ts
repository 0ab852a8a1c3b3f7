import { Combinator } from '../../../engine/combinator.js';
import { asKind, isKind } from '../../../engine/kind.js';
import { baseOf, DEFERRED, type Field, type Node, type Walk } from '../../../engine/node.js';
import type { Run } from '../../../engine/run.js';
import { visit } from '../../../engine/walk.js';
import { demand } from '../../../issues/errors.js';
import { printValue } from '../../../values/print-value.js';
import { isObject, isPlain, type Bag } from '../../../values/properties.js';
import { builds } from '../../callbacks/transform.js';
import { withBase } from '../../containers/object-edits.js';
import { ObjectNode } from '../../containers/object.js';
import { EnumNode } from '../../leaves/enum.js';
import type { CheckedNode } from '../../wrappers/checked.js';
import { DeferredNode } from '../../wrappers/deferred.js';
import { withMetadata } from '../../wrappers/metadata.js';
import { finiteValues } from './input-forms.js';

/** Adds a tag to a node whose keys cannot be edited, such as a transform or another library's schema. */
export class TagNode extends Combinator {
  readonly kind = 'tag';
  readonly flags: number;
  override readonly type = 'object';
  private readonly head: Node;

  constructor(
    override readonly fields: readonly [Field],
    override readonly subject: Node,
  ) {
    super();
    this.flags = subject.flags;
    this.head = new ObjectNode(fields);
  }

  *walk(input: unknown, run: Run, parent: unknown): Walk {
    const mark = run.count;
    const { key } = this.fields[0];
    const head = this.head.run(input, run, parent) as Bag;
    if (run.count !== mark) return input;
    // A tag that is not enumerable is there for a subject that declares it, and no unknown key for one that does not.
    const given = isPlain(input) ? Object.defineProperty({ ...input }, key, { enumerable: false }) : input;
    const output = yield* visit(this.subject, given, run, parent);
    if (run.count !== mark) return input;
    if (isPlain(output)) return { ...head, ...output, ...head };
    // Only an instance that the branch built is given the tag. Any other may be a part of the input.
    const built = builds(baseOf(this.subject).next) && output !== input;
    if (built && isObject(output) && output[key] !== head[key])
      Reflect.defineProperty(output, key, Object.getOwnPropertyDescriptor(head, key)!);
    return output;
  }

  override map(change: (child: Node) => Node): Node {
    return new TagNode(this.fields, change(this.subject));
  }

  print(depth: number): string {
    return `${this.head.print(depth)} & ${this.subject.print(depth)}`;
  }
}

/** The node, for objects that also have this value at this key. */
export function withTag(node: Node, key: string, tag: unknown): Node {
  const field: Field = { key, name: key, node: new EnumNode([tag]) };
  const add = (target: Node): Node => {
    const base = baseOf(target);
    if (isKind<ObjectNode>(base, 'object')) {
      const { entries: fields, unknownKeys, alsoKnown } = base;
      const own = fields.find((other) => other.key === key || other.name === key);
      const fits = !own || (own.key === own.name && finiteValues(own.node)?.includes(tag) !== false);
      demand(fits, `The branch ${printValue(tag)} has another use for the key ${printValue(key)}`);
      const others = fields.filter((other) => other !== own);
      const tagged = withBase(target, new ObjectNode([field, ...others], unknownKeys, alsoKnown));
      // The name of a branch is what a document's discriminator maps its tag to.
      const id = asKind<CheckedNode>(target, 'checked')?.metadata?.id;
      return id === undefined ? tagged : withMetadata(tagged, { id });
    }
    if (['union', 'lazy', 'deferred', 'and', 'readonly'].includes(base.kind)) return withBase(target, base.map(add));
    demand((base.type ?? 'object') === 'object' && !base.values, `The branch ${printValue(tag)} is not an object`);
    return new TagNode([field], target);
  };
  return node.flags & DEFERRED && baseOf(node).kind !== 'object' ? new DeferredNode(() => add(node)) : add(node);
}
