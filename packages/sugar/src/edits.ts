import * as core from '@kit/core/internal';
import type {
  AddedInput,
  AddedOutput,
  AnySchema,
  DeepPartialOf,
  ExtendEach,
  Infer,
  InferInput,
  InputKeyOf,
  KeyOf,
  MessageOption,
  OmitEach,
  PartialEach,
  PickEach,
  Renames,
  RenamesOf,
  RequiredEach,
  ShapeWithGetters,
} from '@kit/core/internal';
import { Expression } from './expression.js';

// Each takes an object schema of any flavour, or a union of them, and names keys as its output does.

/** What an edit gives. It remembers any renamed keys, for the next edit. */
export type Edited<Output, Input, Renamed> = Expression<Output, Input> &
  ([keyof Renamed] extends [never] ? unknown : Renames<Renamed>);

function edited(node: core.Node): never {
  return new Expression(node) as never;
}

/** The object with only these keys. */
export function pick<S extends AnySchema, const K extends KeyOf<S>>(
  schema: S,
  keys: readonly K[],
): Edited<PickEach<Infer<S>, K>, PickEach<InferInput<S>, InputKeyOf<S, K>>, RenamesOf<S>> {
  return edited(core.pickKeys(core.toNode(schema), keys));
}

/** The object without these keys. */
export function omit<S extends AnySchema, const K extends KeyOf<S>>(
  schema: S,
  keys: readonly K[],
): Edited<OmitEach<Infer<S>, K>, OmitEach<InferInput<S>, InputKeyOf<S, K>>, RenamesOf<S>> {
  return edited(core.omitKeys(core.toNode(schema), keys));
}

/** The object with these keys, or all, optional. Their defaults no longer apply. */
export function partial<S extends AnySchema, const K extends KeyOf<S> = KeyOf<S>>(
  schema: S,
  keys?: readonly K[],
): Edited<PartialEach<Infer<S>, K>, PartialEach<InferInput<S>, InputKeyOf<S, K>>, RenamesOf<S>> {
  return edited(core.partialKeys(core.toNode(schema), keys));
}

/** The object with these keys, or all, required. Their defaults no longer apply. */
export function required<S extends AnySchema, const K extends KeyOf<S> = KeyOf<S>>(
  schema: S,
  keys?: readonly K[],
): Edited<RequiredEach<Infer<S>, K>, RequiredEach<InferInput<S>, InputKeyOf<S, K>>, RenamesOf<S>> {
  return edited(core.requiredKeys(core.toNode(schema), keys));
}

/** `partial`, also for the objects inside. */
export function deepPartial<S extends AnySchema>(
  schema: S,
): Edited<DeepPartialOf<Infer<S>>, DeepPartialOf<InferInput<S>>, RenamesOf<S>> {
  return edited(core.deepPartialKeys(core.toNode(schema)));
}

/** The object with more fields, or with those of another object schema. They replace any of the same name. */
export function extend<S extends AnySchema, More extends AnySchema | ShapeWithGetters<More>>(
  schema: S,
  more: More,
): Edited<
  ExtendEach<Infer<S>, AddedOutput<More>>,
  ExtendEach<
    OmitEach<InferInput<S>, RenamesOf<S>[keyof RenamesOf<S> & keyof AddedOutput<More>] | keyof RenamesOf<More>>,
    AddedInput<More>
  >,
  Omit<RenamesOf<S>, keyof AddedOutput<More>> & RenamesOf<More>
> {
  return edited(core.extendKeys(core.toNode(schema), core.addedNode(more)));
}

/** One of the keys that the object declares. */
export function isKeyOf<S extends AnySchema>(schema: S, message?: MessageOption): Expression<KeyOf<S>> {
  return edited(core.keyNames(core.toNode(schema), message));
}
