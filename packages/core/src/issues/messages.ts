import { keysOf } from './draft-path.js';
import type { Issue, Message, Messages, Params } from './issue.js';
import type { Draft } from './problem.js';
import { shorten, shortMessage } from './readable.js';

/** Puts values in place of `{key}`. A placeholder that names none stays as it is. */
function fillTemplate(template: string, values: Params): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, key: string) =>
    Object.hasOwn(values, key) ? shortMessage([values[key]].flat().map(String).join(', ')) : placeholder,
  );
}

function render(message: Message, issue: Issue, label: string | undefined): string {
  const name = label ?? shorten(issue.path.findLast((key) => typeof key === 'string') ?? 'Value');
  return typeof message === 'string'
    ? fillTemplate(message, { name, ...issue.params })
    : (message({ ...issue }, name) ?? issue.message);
}

/** Writes the final messages, in place. A check's own message wins over `messages`. */
export function finishIssues(drafts: Draft[], messages: Messages | undefined, label?: string): Issue[] {
  for (const draft of drafts) {
    const { message } = draft;
    let custom: Message | undefined;
    if (!Array.isArray(draft.path)) draft.path = keysOf(draft.path);
    // Only a part of the input can be missing.
    if (draft.path.length === 0 && draft.code === 'required') draft.code = 'invalid_type';
    if (messages && Object.hasOwn(messages, draft.code)) custom = messages[draft.code];
    if (typeof message !== 'string') {
      draft.message = message.standard;
      if (!message.yields || custom === undefined) custom = message.custom;
    }
    if (custom !== undefined) draft.message = render(custom, draft as Issue, label);
  }
  return drafts as Issue[];
}
