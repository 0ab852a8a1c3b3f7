import * as core from '@kit/core/internal';
import type { Context, Eventually, MessageOption, Schema } from '@kit/core/internal';
import type { InputOf, OutputOf } from './shorthand-options.js';
import { sourceNode, type FieldSource } from './source.js';

// These are functions, and not members of `Field`, so that a bundle holds only those that it uses.

function onText(node: core.Node): never {
  return new core.Handle(new core.PipeNode(new core.TypeNode(core.STRING), node)) as never;
}

/** Reads text as JSON. What follows it in a list says what it must hold: `new Field([fromJson(), Settings])`. */
export function fromJson(message?: MessageOption): Schema<unknown, string> & core.Transforms {
  return onText(core.fromJson(message));
}

/** Encodes a string as UTF-8, then as base64. */
export function encodeBase64(message?: MessageOption): Schema<string> & core.Transforms {
  return onText(core.encodeBase64(message));
}

/** Decodes base64 that holds UTF-8 text. */
export function decodeBase64(message?: MessageOption): Schema<string> & core.Transforms {
  return onText(core.decodeBase64(message));
}

/** `model` for a function that may throw: its exception becomes an issue. */
export function attempt<const S extends FieldSource, T>(
  source: S,
  convert: (value: OutputOf<S>, ctx: Context) => Eventually<T>,
  message?: MessageOption,
): Schema<T, InputOf<S>> {
  return new core.Handle(new core.PipeNode(sourceNode(source), new core.AttemptNode(convert, message)));
}

/**
 * Runs your function in place of a synchronous source. `next(value)` validates, and returns the output or throws a
 * `ValidationError`. Unless you catch that, its issues are reported.
 */
export function around<const S extends FieldSource, T>(
  source: S,
  wrap: (input: unknown, next: (input: unknown) => OutputOf<S>, ctx: Context) => Eventually<T>,
): Schema<T, unknown> {
  return new core.Handle(new core.AroundNode(sourceNode(source), wrap as core.AroundCallback));
}
