import * as core from '@kit/core/internal';
import type { AnySchema, Context, Eventually, Infer, MessageOption } from '@kit/core/internal';
import { spell, type ConvertRule } from './list-item.js';
import { ability, anySubject, dateSubject, numberSubject, textSubject, type Subject } from './subject.js';

function fromText(node: core.Node, gives: Subject): never {
  return spell({ node: (subject) => ability(subject, 'text')(node), gives });
}

/** Removes white space at both ends. */
export function trim(): ConvertRule<string, string> {
  return fromText(core.trim(), textSubject());
}

/** Converts to lower case. */
export function toLowerCase(): ConvertRule<string, string> {
  return fromText(core.toLowerCase(), textSubject());
}

/** Converts to upper case. */
export function toUpperCase(): ConvertRule<string, string> {
  return fromText(core.toUpperCase(), textSubject());
}

/** Reads a whole number. */
export function toInt(message?: MessageOption): ConvertRule<string, number> {
  return fromText(core.toInt(message), numberSubject());
}

/** Reads a decimal number, unless digits would be lost. */
export function toNumber(message?: MessageOption): ConvertRule<string, number> {
  return fromText(core.toNumber(message), numberSubject());
}

/** Reads `true`, `1`, `yes` or `on`, and their opposites. */
export function toBoolean(message?: MessageOption): ConvertRule<string, boolean> {
  return fromText(core.toBoolean(message), {});
}

/** Reads an ISO date, or date and time. Without an offset it is UTC. */
export function toDate(message?: MessageOption): ConvertRule<string, Date> {
  return fromText(core.toDate(message), dateSubject());
}

/** Reads JSON. Follow it with `pipe(schema)` to say what it must hold. */
export function fromJson(message?: MessageOption): ConvertRule<string, unknown> {
  return fromText(core.fromJson(message), anySubject());
}

/** Encodes the text as UTF-8, then as base64. */
export function encodeBase64(message?: MessageOption): ConvertRule<string, string> {
  return fromText(core.encodeBase64(message), textSubject());
}

/** Decodes base64 that holds UTF-8 text. */
export function decodeBase64(message?: MessageOption): ConvertRule<string, string> {
  return fromText(core.decodeBase64(message), textSubject());
}

/** Gives what the function makes of a value that passed the rules before it. */
export function transform<From, To>(convert: (value: From, ctx: Context) => Eventually<To>): ConvertRule<From, To> {
  const node = new core.TransformNode(convert);
  return spell({ node: () => node, gives: anySubject() });
}

/** `transform` with a promise. */
export function transformAsync<From, To>(convert: (value: From, ctx: Context) => To): ConvertRule<From, Awaited<To>> {
  const node = new core.TransformNode(convert, true);
  return spell({ node: () => node, gives: anySubject() });
}

/** `transform` for a function that may throw: its exception becomes an issue. */
export function attempt<From, To>(
  convert: (value: From, ctx: Context) => Eventually<To>,
  message?: MessageOption,
): ConvertRule<From, To> {
  const node = new core.AttemptNode(convert, message);
  return spell({ node: () => node, gives: anySubject() });
}

/** Hands a value that passed the rules before it to a schema of any flavour, and gives its output. */
export function pipe<S extends AnySchema>(next: S): ConvertRule<unknown, Infer<S>> {
  const node = core.toNode(next);
  return spell({ node: () => node, gives: anySubject() });
}
