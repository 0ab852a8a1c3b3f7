import { fieldNode } from '../../authoring/arguments.js';
import type { Result } from '../../engine/options.js';
import type { RunOptions } from '../../engine/run.js';
import type { Messages } from '../../issues/issue.js';
import { addParams, prefixDraft } from '../../issues/problem.js';
import { ObjectNode } from '../../kinds/containers/object.js';
import { MessageNode } from '../../kinds/wrappers/message.js';
import { Engine } from '../../schema/engine.js';
import type { AnySchema } from '../../schema/standard.js';

/** Options of a field validator. */
export interface FieldValidatorOptions {
  /** Starts each built-in message, and stands for `{name}` in your own. */
  readonly label?: string | undefined;
  readonly messages?: Messages | undefined;
  readonly context?: unknown;
}

/** The first message for one key of a form's values, both ways. */
export interface FieldMessages {
  readonly now: (values: object) => string | undefined;
  readonly later: (values: object) => Promise<string | undefined>;
}

function firstMessage(result: Result<unknown>): string | undefined {
  return result.ok ? undefined : result.issues[0]!.message;
}

/** Validates the field inside an object, so that an absent value is `required` and `ctx.parent` is the form. */
export function fieldMessages(
  key: string,
  schema: AnySchema,
  { label, messages, context }: FieldValidatorOptions,
): FieldMessages {
  const node = new MessageNode(fieldNode(schema, key), (draft) => {
    if (label === undefined) return;
    addParams(draft, {}, { label });
    if (typeof draft.message !== 'string') return;
    addParams(draft, {}, { labelled: true });
    if (draft.code === 'required' && draft.path.length === 0) draft.message = `${label} is required`;
    else prefixDraft(draft, label);
  });
  const engine = new Engine(new ObjectNode([{ key, name: key, node }]));
  const options: RunOptions = { abortEarly: true, messages, context };
  return {
    now: (values) => firstMessage((engine.validate ?? engine.warm('validate'))(values, options) as Result<unknown>),
    later: async (values) => firstMessage(await engine.settle(values, options)),
  };
}

/** A field without a value is absent, as `exactOptional` needs. */
function formOf(value: unknown): object {
  return value === undefined ? {} : { Value: value };
}

/** A function for a form field: it gives the first message, or `undefined` for a valid value. */
export function fieldValidator(
  schema: AnySchema,
  options: FieldValidatorOptions = {},
): (value: unknown) => string | undefined {
  const { now } = fieldMessages('Value', schema, options);
  return (value) => now(formOf(value));
}

/** `fieldValidator` for schemas with async parts. */
export function fieldValidatorAsync(
  schema: AnySchema,
  options: FieldValidatorOptions = {},
): (value: unknown) => Promise<string | undefined> {
  const { later } = fieldMessages('Value', schema, options);
  return (value) => later(formOf(value));
}
