import * as core from '@kit/core/internal';
import type { AnyCheck, AnySchema, NotARule, Registered, StandardProps } from '@kit/core/internal';
import { optionsOfField } from './field-options.js';
import { thunkNode } from './recursion.js';

/**
 * What a field is made of: a schema, a list that is joined with `and`, or a function that returns one of those.
 * The function's result is not looked at here, or a class could not refer to itself.
 */
export type FieldSource =
  AnySchema | AnyField | readonly (AnySchema | AnyField | (AnyCheck & NotARule))[] | (() => void);

/** A field of any type. */
export interface AnyField {
  readonly '~field': true;
}

/** `MapSchema`, or any class that extends it. */
export interface AnyClass extends AnySchema {
  /** Only for the type checker. */
  readonly '~class': true;
  readonly '~standard': StandardProps & Registered;
}

/** The source of a `Field.list`. It stands for an array of `S` without asking for its type yet, since that may recur. */
export interface ListOf<S> {
  readonly '~list': S;
}

/** The same for the other shorthands that are made of sources. */
export interface Composite<Kind, Parts> {
  readonly '~composite': readonly [Kind, Parts];
}

/** The node of a source. */
export function sourceNode(source: FieldSource): core.Node {
  for (const part of [source].flat())
    core.demand(optionsOfField(part)?.key === undefined, 'The key option belongs on the outermost field');
  if (Array.isArray(source)) return core.allOf((source as AnySchema[]).map(core.toLink));
  if (typeof source !== 'function' || '~standard' in source) return core.toNode(source as AnySchema);
  const isClass = '~standard' in Object(source.prototype);
  core.demand(!isClass, `Expected a schema, not a class: write new ${source.name}(), or () => new ${source.name}()`);
  return thunkNode(source, () => sourceNode((source as () => FieldSource)()));
}

/** The schema of each source in a list. */
export function sourceSchemas(sources: readonly FieldSource[]): AnySchema[] {
  const listed: boolean = Array.isArray(sources);
  core.demand(listed, 'Expected a list of fields or schemas');
  return Array.from(sources, (source) => new core.Handle(sourceNode(source)));
}
