import ts from 'typescript';
import { schemaOf } from '../read/facts.js';
import { fieldsOf, keysWhere, type Schema, type Value } from '../read/values.js';
import { bare, initializerOf, isReference, keyOf, type MethodCall } from '../text/syntax.js';
import { rewriteMessage } from './messages.js';
import { Unmovable, type Scope } from './scope.js';

/** Lists the fields whose key zod and Kit treat otherwise when it is absent. */
export function reviewFields(scope: Scope, shape: ts.Expression | undefined): void {
  const node = shape && bare(shape);
  if (!node) return;
  const review = (place: ts.Node, key: string, field: Schema | undefined): void => {
    if (field?.release.needsKeys && field.absent === 'refused')
      scope.list(place, `zod needs the key "${key}", which Kit lets be absent since its schema takes undefined`);
    if (field?.release.major === 4 && field.absent === 'unchecked')
      scope.list(place, `zod may skip the checks after optional() if "${key}" is absent; Kit runs them on undefined`);
  };
  const reviewAll = (place: ts.Node, value: Value | undefined): void => {
    // Another object's fields were reviewed where it was made.
    if (value?.is === 'shape' && !value.of)
      for (const [key, field] of value.fields().known) review(place, key, schemaOf(field));
  };
  if (!ts.isObjectLiteralExpression(node)) reviewAll(node, scope.reader.valueOf(node));
  for (const property of ts.isObjectLiteralExpression(node) ? node.properties : []) {
    const value = initializerOf(property);
    if (value) review(property, keyOf(property) ?? property.name!.getText(), schemaOf(scope.reader.valueOf(value)));
    else if (ts.isSpreadAssignment(property)) reviewAll(property, scope.reader.valueOf(property.expression));
  }
}

/** zod 3 tells an object from a date, a map or a set. That shows only if no key is needed. */
export function reviewObject(scope: Scope, call: ts.CallExpression): void {
  const schema = schemaOf(scope.reader.valueOf(call));
  if (schema?.release.major !== 3) return;
  const fields = fieldsOf(schema);
  const needed = keysWhere(fields, ({ absent, kind }) => !absent && kind !== 'catch' && kind !== 'preprocess');
  if (needed.length === 0)
    scope.list(call, 'zod 3 refuses a Date, a Map or a Set for an object; Kit takes one if no key is needed', 'rare');
}

/** Writes a mask as a list of these keys, in the mask's own layout where it can. */
function writeKeys(scope: Scope, call: MethodCall, keys: readonly string[]): void {
  const { edits, file } = scope;
  const [mask] = call.arguments;
  const properties = mask && ts.isObjectLiteralExpression(mask) ? mask.properties : undefined;
  if (
    !mask ||
    !properties?.length ||
    properties.length !== keys.length ||
    properties.some((each, index) => keyOf(each) !== keys[index])
  ) {
    scope.setArguments(call, scope.quoteAll(keys));
    return;
  }
  properties.forEach((property, index) => {
    edits.replace(property, scope.quote(keys[index]!));
  });
  const [start, end] = [mask.getStart(), mask.end];
  edits.splice(start, start + (/^\{ \S/.test(mask.getText()) ? 2 : 1), '[');
  edits.splice(end - (/\S \}$/.test(file.text.slice(end - 3, end)) ? 2 : 1), end, ']');
}

/** `pick`, `omit`, `partial` and `required`. */
export function rewriteMasked(scope: Scope, call: MethodCall, schema: Schema, name: string): void {
  const [mask] = call.arguments;
  const given = mask && scope.names.maskOf(mask);
  if (mask && !given) throw new Unmovable(`the keys for ${name}() are not written out`);
  if (schema.refined) throw new Unmovable(`Kit cannot ${name} an object after its refinement`);
  const fields = fieldsOf(schema);
  const isOld = schema.release.major === 3;
  const keys = (given ?? [...fields.known.keys()]).filter((key) => fields.open || fields.known.has(key));
  const chosen = (test: (field: Schema) => unknown): string[] =>
    keysWhere(fields, test).filter((key) => keys.includes(key));
  let spared: string[] = [];
  if (name === 'partial' && !isOld) spared = chosen(({ absent }) => absent === 'default');
  // zod 3 only takes off an `optional` that comes last.
  if (name === 'required' && isOld)
    spared = chosen(({ absent, optional, inner }) => absent && (!optional || inner?.absent));
  if (name === 'required' && !isOld && chosen(({ absent }) => absent === 'default').length)
    scope.list(call, "zod's required() gives a default for undefined; Kit's refuses it", 'rare');
  const isUnsure = (fields.open && !given) || keys.some((key) => !fields.known.get(key));
  if (isUnsure && name === (isOld ? 'required' : 'partial'))
    scope.list(call, `zod's ${name}() applies the defaults that these fields may have; Kit's does not`);
  if (name !== 'required') reviewObject(scope, call);
  const receiver = call.expression.expression;
  if (spared.length && !given && isReference(receiver) && (fields.open || keys.length > 2 * spared.length + 2)) {
    scope.append(call, `extend(${scope.edits.textOf(receiver)}.pick(${scope.quoteAll(spared)}))`);
  } else if (spared.length && fields.open && !given) {
    scope.list(call, `zod's ${name}() leaves ${spared.join(', ')} as before; Kit's does not`);
  } else if (given || spared.length) {
    const rest = keys.filter((key) => !spared.includes(key));
    if (rest.length === 0 && spared.length) scope.drop(call);
    else writeKeys(scope, call, rest);
  }
}

/** In zod 4, a record whose keys are an enum needs every one. */
export function rewriteRecord(
  scope: Scope,
  call: ts.CallExpression,
  { major }: Schema['release'],
  isPartial: boolean,
): void {
  const { edits, reader } = scope;
  const [key, value] = call.arguments;
  const isBare =
    !value ||
    (major === 3 && !reader.receiverOf(value) && !ts.isCallExpression(value) && !isReference(value)) ||
    reader.valueOf(value)?.is === 'shape';
  scope.rename(call, 'record');
  rewriteMessage(scope, call, isBare ? 1 : 2);
  if (isBare && key) edits.wrap(key, `${scope.k}.string(), `, '');
  if (isBare || !key) return;
  const keys = schemaOf(reader.valueOf(key));
  if (keys?.kind === 'number')
    scope.list(
      call,
      major === 3
        ? "zod 3 refuses every key as no number; Kit reads '7' as one"
        : "zod takes the key '07' for 7; Kit refuses it",
      major === 3 ? undefined : 'rare',
    );
  if (major === 3 || isPartial) return;
  if (keys?.kind !== 'enum' && keys?.kind !== 'literal') {
    if (!keys?.kind || keys.kind === 'union' || keys.kind === 'pipe' || keys.values)
      scope.list(call, "if these keys are a fixed set, zod needs all of them; Kit's record needs none");
    return;
  }
  const item = schemaOf(reader.valueOf(value));
  const names = (keys.refined ? undefined : keys.values)?.filter((each) => typeof each === 'string') ?? [];
  const isShort = edits.textOf(value).length * names.length < 200 && call.arguments.length === 2;
  if (
    names.length &&
    names.length === keys.values?.length &&
    (item?.absent === 'default' || (isShort && !isReference(key)))
  ) {
    const fields = names.map(
      (name) =>
        `${name === '__proto__' ? `[${scope.quote(name)}]` : /^[a-z_$][\w$]*$/i.test(name) ? name : scope.quote(name)}: ${edits.textOf(value)}`,
    );
    edits.replace(call, `${scope.k}.object({ ${fields.join(', ')} }).strict()`);
  } else if (!item?.absent) {
    const count =
      isReference(key) && !keys.stays
        ? `${edits.textOf(key)}.values.length`
        : String(keys.values?.length ?? `${edits.textOf(key)}.values.length`);
    const guard = scope.isScript ? '' : ': all is Required<typeof all>';
    scope.append(
      call,
      `refine((all)${guard} => Object.keys(all).length === ${count}, ${scope.quote('Expected every key')})`,
    );
  }
  if (item?.absent && item.absent !== 'default')
    scope.list(call, 'zod gives undefined for each key that is absent; Kit leaves it out');
  else if (item?.absent && !names.length)
    scope.list(call, "zod gives the default for each key that is absent; Kit's record does not");
}

/** Without its tag, an input goes to the first branch that takes it in Kit, and to none or the only such branch in zod. */
export function reviewTags(scope: Scope, call: ts.CallExpression): void {
  const [tag, list] = call.arguments;
  const [key, branches] = [scope.names.constantOf(tag), list && scope.reader.valueOf(list)];
  if (typeof key !== 'string' || branches?.is !== 'list') return;
  const untagged = branches.items().filter((branch) => schemaOf(fieldsOf(branch).known.get(key))?.absent);
  if (untagged.length > 1)
    scope.list(call, `several branches may lack "${key}": Kit then takes the first that fits, and zod none`);
}

/** Kit joins two objects as zod does. Any other left side feeds the right one. */
export function reviewIntersection(scope: Scope, call: ts.CallExpression, sides: readonly (Value | undefined)[]): void {
  const schemas = sides.flatMap((side) => schemaOf(side) ?? []);
  if (schemas.some(({ strict }) => strict))
    scope.list(call, "a strict side of Kit's and() allows the other's keys, and refuses all others; zod's differs");
  if (schemaOf(sides[0])?.converts)
    throw new Unmovable("Kit's and() would hand the left side's output to the right side");
  if (schemaOf(sides[1])?.converts)
    scope.list(call, "where the two outputs do not merge, zod fails and Kit gives the right side's", 'rare');
  const [left, right] = sides.map((side) => fieldsOf(side).known);
  const isShared = [...(left ?? [])].some(
    ([key, field]) =>
      right?.has(key) &&
      [field, right.get(key)].some(
        (each) => each?.is === 'schema' && (each.converts === true || each.absent === 'default'),
      ),
  );
  if (isShared) scope.list(call, 'where both sides give a key different values, zod fails and Kit takes one');
}
