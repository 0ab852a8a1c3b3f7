import { coerce, type Result, type Schema } from '@kit/core';
import { engineOf, Handle, inputFormsOf, toNode, writeProperty, type Bag } from '@kit/core/internal';
import { failureOf } from './failure.js';

/** Where a value lies in the request. */
interface Site {
  readonly parentData: Bag;
  readonly parentDataProperty: string;
}

type Change = (value: unknown) => unknown;

function same(value: unknown): unknown {
  return value;
}

/** `coerce` has a quick way for plain objects, and Fastify's queries and params lack their prototype. */
function plain(value: unknown): unknown {
  return { ...(value as Bag) };
}

function renaming(names: ReadonlyMap<string, string>): Change {
  return (value) => {
    if (typeof value !== 'object' || value === null) return value;
    const copy: Bag = {};
    for (const [key, part] of Object.entries(value)) writeProperty(copy, names.get(key) ?? key, part);
    return copy;
  };
}

/** Node gives the names of headers in lower case, and Fastify types them so, however a schema spells them. */
function headerChanges(schema: Schema): [before: Change, after: Change] {
  const mixed = inputFormsOf(toNode(schema))
    .flatMap(({ fields = [] }) => fields)
    .filter(({ key, name }) => /[A-Z]/.test(key + name));
  if (!mixed.length) return [same, same];
  return [
    renaming(new Map(mixed.map(({ key }) => [key.toLowerCase(), key]))),
    renaming(new Map(mixed.map(({ name }) => [name, name.toLowerCase()]))),
  ];
}

/** Fastify would answer 400 for any rejection, and take a falsy one for a pass. */
function serverError(thrown: unknown): never {
  const error: Error & { statusCode?: number } =
    thrown instanceof Error ? thrown : new Error('A check failed to run', { cause: thrown });
  error.statusCode ??= 500;
  throw error;
}

/** The validator of a body, or of a part that arrives as text. */
export function validatorOf(schema: Schema, part = 'body'): unknown {
  const engine = engineOf(part === 'body' ? new Handle(toNode(schema)) : coerce(schema));
  const [before, after] = part === 'headers' ? headerChanges(schema) : [part === 'body' ? same : plain, same];
  const finish = (result: Result<unknown>, site: Site | undefined): object => {
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- so an async validator gives Fastify its errors
    if (!result.ok) throw failureOf(result.issues);
    const value = after(result.value);
    // From a promise, Fastify takes only the verdict.
    if (site) site.parentData[site.parentDataProperty] = value;
    return { value };
  };
  const validator = (given: unknown, site?: Site): object | false => {
    // Fastify passes `null` for a body that is absent.
    const result = engine.settle(before(given === null && site ? site.parentData[site.parentDataProperty] : given));
    if (!('ok' in result)) return result.then((settled) => finish(settled, site), serverError);
    // A failure is told as ajv tells it, since `request.validateInput` returns this as its verdict.
    validator.errors = result.ok ? null : failureOf(result.issues);
    return result.ok && { value: after(result.value) };
  };
  validator.errors = null as unknown;
  // By this mark of ajv's, Fastify knows to pass the site.
  return Object.assign(validator, { schemaEnv: true });
}
