import { encoder, SchemaError, type Description, type Issue, type Schema } from '@kit/core';
import * as z from 'zod';

type Payload = z.core.ParsePayload;
type Parse = z.core.$ZodTypeInternals['parse'];
type Answer = { readonly value?: unknown; readonly issues?: readonly Issue[] | undefined };

/** The checks that only describe what Kit tests. */
const descriptive = new WeakSet<object>();

/** Keeps a check for tools to read, and stops zod from running it. */
export function describing<Check extends z.core.$ZodCheck>(check: Check): Check {
  check._zod.check = (): void => undefined;
  descriptive.add(check);
  return check;
}

/** Whether an object reads its input in a way that zod's shape does not show. */
function readsOtherwise({ coerced, fields, patterns }: Description<'object'>): boolean {
  return coerced === true || patterns !== undefined || fields.some(({ key, name }) => key !== name);
}

/** Whether an object has rules over several fields, so that its fields alone cannot stand for it. */
function tiesFields({ checks, fields }: Description<'object'>): boolean {
  return checks.length > 0 || fields.some(({ value }) => value.kind === 'conditional');
}

function report(payload: Payload, { value, issues }: Answer): Payload {
  if (!issues) payload.value = value;
  for (const { code, message, path, params } of issues ?? [])
    payload.issues.push({
      code: 'custom',
      message,
      path: [...path],
      params: { ...params, code },
      input: payload.value,
    });
  return payload;
}

function parserOf(schema: Schema, refused: readonly unknown[]): Parse {
  let reverse: Schema | undefined;
  return (payload, ctx) => {
    const input: unknown = payload.value;
    if (refused.includes(input)) {
      payload.issues.push({ code: 'invalid_type', expected: 'nonoptional', input });
      return payload;
    }
    const judge = ctx.direction === 'backward' ? (reverse ??= encoder(schema)) : schema;
    // Unlike `validateAsync`, this waits only if it must. zod refuses a promise for the key of a record.
    const answer = (ctx.async ? judge['~standard'].validate(input) : judge.validate(input)) as Answer | Promise<Answer>;
    return answer instanceof Promise ? answer.then((late) => report(payload, late)) : report(payload, answer);
  };
}

const refuseEdit: Parse = () => {
  throw new SchemaError('This edit in zod would lose a check of the Kit schema. Edit that, and then call toZod');
};

/** The parser of an edit that only adds keys: Kit validates the object without them, and zod validates those. */
function extensionOf(before: z.core.$ZodObjectDef, after: z.core.$ZodObjectDef, byKit: Parse): Parse {
  const kept = Object.entries(before.shape).every(([key, field]) => after.shape[key] === field);
  if (!kept || after.catchall !== before.catchall) return refuseEdit;
  const isNew = ([key]: [string, unknown]): boolean =>
    !Object.hasOwn(before.shape, key) && Object.hasOwn(after.shape, key);
  const added = z.object(Object.fromEntries(Object.entries(after.shape).filter(isNew)));
  return (payload, ctx) => {
    const input: unknown = payload.value;
    if (!z.core.util.isObject(input)) return byKit(payload, ctx);
    // Unless unknown keys are stripped, Kit would take the new ones for such.
    if (before.catchall) payload.value = Object.fromEntries(Object.entries(input).filter((entry) => !isNew(entry)));
    const join = ([own, more]: [Payload, Payload]): Payload => {
      own.value = { ...(own.value as object), ...(more.value as object) };
      for (const issue of more.issues) own.issues.push(issue);
      return own;
    };
    const [own, more] = [byKit(payload, ctx), added._zod.run({ value: input, issues: [] }, ctx)];
    if (own instanceof Promise || more instanceof Promise) return Promise.all([own, more]).then(join);
    return join([own, more]);
  };
}

/**
 * Makes Kit validate in place of a zod schema, which is left as a description for tools. `refused` are the values
 * that only a wrapper around it takes.
 */
export function delegate(
  described: z.ZodType,
  part: Description,
  refused: readonly unknown[] = [],
  judge = part.schema,
): z.ZodType {
  const { def, constr } = described._zod;
  const extensible = part.kind === 'object' && def.type === 'object' && !readsOtherwise(part);
  const editable = extensible && !tiesFields(part);
  const byKit = parserOf(judge, refused);

  // `describe`, `refine` and the like make a copy that names its parent. An edit such as `extend` names none.
  const isCopy = (schema: z.core.$ZodType | undefined): boolean =>
    schema !== undefined && (schema === original || isCopy(schema._zod.parent));

  function Delegating(definition: z.core.$ZodTypeDef): z.ZodType {
    const schema = new constr(definition) as z.ZodType;
    const internals = schema._zod;
    let edited = editable ? internals.parse.bind(internals) : extensible ? undefined : refuseEdit;
    internals.constr = Delegating as never;
    internals.parse = (payload, ctx) =>
      (isCopy(schema) ? byKit : (edited ??= extensionOf(def as never, definition as never, byKit)))(payload, ctx);
    if (!definition.checks?.some((check) => !descriptive.has(check))) internals.run = internals.parse.bind(internals);
    return schema;
  }

  // `z.compile` would write code from the description, but leaves alone a schema with a check that it does not know.
  // zod cannot `pick` from an object with any check, so one that is no more than its fields goes without.
  const guard = editable ? [] : [describing(new z.core.$ZodCheck({ check: 'kit' }))];
  const checks = [...guard, ...(def.checks ?? [])];
  const original = Delegating(z.core.util.mergeDefs(def, { checks }) as z.core.$ZodTypeDef);
  return original;
}
