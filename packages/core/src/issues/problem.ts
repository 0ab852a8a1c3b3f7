import type { IssueCode, IssueParams } from './codes.js';
import type { DraftPath } from './draft-path.js';
import { hinted, type Hints } from './hints.js';
import type { Issue, IssueOptions, Message, MessageOption, Params } from './issue.js';
import { fixedText } from './messages.js';

/** A user's message, which waits for the end of the run because it may need the whole path. */
export interface Wording {
  readonly custom: Message;
  readonly standard: string;
  /** What it comes to, if that is known already. */
  readonly text?: string | undefined;
  /** Whether `messages` wins over it, as over a built-in text. */
  readonly yields?: boolean;
}

/** What an issue says, apart from where. Nodes make one and report it many times. */
export interface Problem {
  readonly code: string;
  readonly message: string | Wording;
  readonly params: Params;
}

/** An issue during a run: its path may still grow at the front, and its message may be unwritten. */
export interface Draft extends Omit<Issue, 'message' | 'path'> {
  path: DraftPath;
  message: string | Wording;
}

/** Reads the short form of a check's last argument as the long one. */
export function issueOptions<T extends IssueOptions>(option: Message | T | undefined): Partial<T> {
  return typeof option === 'object' ? option : ({ message: option } as Partial<T>);
}

/** Applies a user's message and code. `params` is frozen because issues share it. */
export function problem<Code extends IssueCode>(
  code: Code,
  standard: string,
  params: IssueParams[Code],
  option?: MessageOption,
): Problem {
  const { message: custom, code: ownCode = code } = issueOptions(option);
  return {
    code: ownCode,
    message: custom === undefined ? standard : { custom, standard, text: fixedText(custom, params) },
    params: Object.freeze(params),
  };
}

/** Stands in for a problem that takes work to word, in a run whose issues nobody reads. */
export const UNREAD: Problem = { code: 'invalid_value', message: '', params: {} };

const keepText = (): undefined => undefined;

/** A problem whose text is final: neither a template nor open to `messages`. */
export function verbatim(code: string, text: string, params: Params = {}): Problem {
  return problem('custom', text, params, { code, message: keepText });
}

/** The built-in text of a draft. */
export function standardText({ message }: Draft): string {
  return typeof message === 'string' ? message : message.standard;
}

/** Says in front of a draft's built-in text what it is about. A user's own message stays as it is. */
export function prefixDraft(draft: Draft, subject: string): void {
  if (typeof draft.message === 'string')
    draft.message = `${subject}: ${draft.message.replace(/^Expected/, 'expected')}`;
}

/** The standard text of a callback that gave no reason. */
export const NO_REASON = 'Invalid value';

/** The problem of such a callback. */
export function unexplained(text: string, option?: MessageOption, params?: Params): Problem {
  return problem('custom', text, hinted({ ...params }, { unexplained: true }), option);
}

/** Gives a draft more params, and keeps its hints. */
export function addParams(draft: Draft, params: Params, hints?: Hints): void {
  draft.params = hinted({ ...draft.params, ...params }, hints, draft.params);
}
