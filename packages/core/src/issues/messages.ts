import { keysOf } from './draft-path.js';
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

function render(message: Message, issue: Issue): string {
  const name =
    (issue.params as Hinted)[HINTS]?.label ?? shorten(issue.path.findLast((key) => typeof key === 'string') ?? 'Value');
  return typeof message === 'string'
    ? fillTemplate(message, { name, ...issue.params })
    : (message({ ...issue }, name) ?? issue.message);
}

function finish(draft: Draft, messages: Messages | undefined): void {
  const { message } = draft;
  let custom: Message | undefined;
  draft.path = keysOf(draft.path);
  // Only a part of the input can be missing.
  if (draft.path.length === 0 && draft.code === 'required') draft.code = 'invalid_type';
  if (messages && Object.hasOwn(messages, draft.code)) custom = messages[draft.code];
  if (typeof message !== 'string') {
    draft.message = message.standard;
    draft.message = render(message.custom, draft as Issue);
    if (!message.yields) return;
  }
  if (custom !== undefined) draft.message = render(custom, draft as Issue);
}

/** Writes the final messages, in place. A check's own message wins over `messages`. */
export function finishIssues(drafts: Draft[], messages: Messages | undefined): Issue[] {
  for (let index = 0; index < drafts.length; index++) {
    const draft = drafts[index]!;
    const { path } = draft;
    // Most issues are finished as they are. Leaving the rest to a call lets V8 inline this loop.
    if (messages || typeof draft.message !== 'string' || !Array.isArray(path) || path.length === 0)
      finish(draft, messages);
  }
  return drafts as Issue[];
}
