import { HINTS, type Hinted } from './hints.js';
import type { Issue, Message, Messages, Params } from './issue.js';
import type { Draft } from './problem.js';
import { shorten, shortMessage } from './readable.js';

/** Puts values in place of `{key}`. A placeholder that names none stays as it is. */
function fillTemplate(template: string, values: Params): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, key: string) =>
    Object.hasOwn(values, key) ? shortMessage([values[key]].flat().map(String).join(', ')) : placeholder,
  );
}

/** A user's message with its params filled in, if it needs nothing else, as most do not. @shortcut */
export function fixedText(message: Message, params: Params): string | undefined {
  const text = typeof message === 'string' ? fillTemplate(message, params) : undefined;
  return text?.includes('{') ? undefined : text;
}

function render(message: Message, issue: Issue): string {
  const name =
    (issue.params as Hinted)[HINTS]?.label ?? shorten(issue.path.findLast((key) => typeof key === 'string') ?? 'Value');
  return typeof message === 'string'
    ? fillTemplate(message, { name, ...issue.params })
    : (message({ ...issue }, name) ?? issue.message);
}

/** Makes a draft an issue, in place. A check's own message wins over `messages`. */
export function finishIssue(draft: Draft, messages: Messages | undefined): void {
  const { message, path } = draft;
  let custom: Message | undefined;
  if (!Array.isArray(path)) draft.path = path.keysOf(path);
  // Only a part of the input can be missing.
  if (!path.length && draft.code === 'required') draft.code = 'invalid_type';
  if (messages && Object.hasOwn(messages, draft.code)) custom = messages[draft.code];
  if (typeof message !== 'string') {
    draft.message = message.standard;
    draft.message = message.text ?? render(message.custom, draft as Issue);
    if (!message.yields) return;
  }
  if (custom !== undefined) draft.message = render(custom, draft as Issue);
}
