import type * as core from '@kit/core/internal';
import { either } from './combine.js';
import { hasKeys, intersection } from './intersection.js';
import type { JsonSchema } from './json.js';
import { standInFor } from './stand-ins.js';
import { note } from './structured/notes.js';
import { changeOf, tagOf } from './traits.js';
import type { Pen } from './writer.js';

/** A schema that the input is only tried against, and whether nothing was left out of it. */
function conditionSchema(node: core.Node, { writer, write }: Pen): [schema: JsonSchema, exact: boolean] {
  return writer.exactly(() => writer.asCheck(() => write(node, { io: 'input' })));
}

export function unionSchema(node: core.UnionNode, { writer, mode, write }: Pen): JsonSchema {
  // Where outputs merge, each may have the keys of the others.
  const own = node.options.merging && mode.io === 'output' && !tagOf(node) ? { ...mode, open: true } : mode;
  const [branches, exact] = writer.exactly(() => node.branches.map((branch) => write(branch, own)));
  const [key, tags = []] = tagOf(node) ?? [];
  const tagged =
    key !== undefined &&
    branches.every(
      (branch) => (writer.expand(branch).required as string[] | undefined)?.includes(key) ?? '$ref' in branch,
    );
  if (!tagged) return node.options.exclusive && exact && mode.io === 'input' ? { oneOf: branches } : either(branches);
  const mapping = tags.flatMap((each, index) => each.map((tag) => [tag, branches[index]!.$ref] as const));
  const discriminator = {
    propertyName: key,
    ...(mapping.every(([, ref]) => ref) && { mapping: Object.fromEntries(mapping) as unknown }),
  };
  return {
    oneOf: branches,
    ...(mapping.every(([tag]) => typeof tag === 'string') && { discriminator }),
  };
}

export function conditionalSchema({ condition, branches, tried }: core.ConditionalNode, pen: Pen): JsonSchema {
  const { writer, mode, write } = pen;
  const [then, otherwise] = branches.map((branch) => write(branch)) as [JsonSchema, JsonSchema];
  const any = either([then, otherwise]);
  if (writer.audience.model) {
    const subject = tried === 'parent' ? 'the enclosing object' : 'it';
    return { ...any, ...note(`Depends on whether ${subject} is ${condition.print(2)}`) };
  }
  if (mode.io === 'output' && (tried === 'parent' || !branches.every((branch) => branch.passive))) return any;
  if (tried !== 'input') return { ...writer.loseCheck('a condition that is not directly on a field'), ...any };
  const [test, exact] = conditionSchema(condition, pen);
  return exact ? { if: test, then, else: otherwise } : any;
}

export function notSchema({ subject }: core.NotNode, pen: Pen): JsonSchema {
  if (pen.writer.audience.model) return note(`Must not be ${subject.print(2)}`);
  const [schema, exact] = conditionSchema(subject, pen);
  return exact ? { not: schema } : {};
}

export function guardedSchema({ variants, plain }: core.GuardedNode, { writer, mode, write }: Pen): JsonSchema {
  const guarded = ({ guard, node }: core.Guarded): JsonSchema =>
    intersection(
      write(node),
      writer.asCheck(() => write(guard)),
      writer,
    );
  const branches = variants.map((variant) => (mode.io === 'input' ? guarded(variant) : write(variant.node)));
  return either(plain ? [...branches, write(plain)] : branches);
}

export function mergeSchema({ sides, inner }: core.Node, { writer, mode, write }: Pen): JsonSchema {
  const input = mode.io === 'input';
  const { audience } = writer;
  // With an `inner`, the right side sees what the left one made of the input.
  if (input && inner && changeOf(inner, audience) === 'converts') {
    writer.loseCheck('a check of a converted value');
    if (!audience.model && !standInFor(inner, audience)) return write(inner);
  }
  // A side that only judges the input adds nothing to the output.
  return sides!
    .filter((side, index, all) => input || !side.passive || all[1 - index]!.passive)
    .map((side) => write(side, { ...mode, open: !input }))
    .reduce((left, right) => intersection(left, right, writer));
}

/** An `and` that is a merge for objects, and a pipe for any other input. */
export function dispatchSchema(node: core.TypeDispatch, { writer, write }: Pen): JsonSchema {
  const merged = write(node.table.get('object')!);
  return hasKeys(merged, writer) ? merged : write(node.otherwise);
}
