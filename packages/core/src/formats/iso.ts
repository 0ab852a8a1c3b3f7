import { demand } from '../issues/errors.js';
import type { IssueOptions, Message, MessageOption } from '../issues/issue.js';
import { issueOptions } from '../issues/problem.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format, patternFormat } from './format.js';

/** Options of `isoTime` and `isoDateTime`. */
export interface TimeOptions extends IssueOptions {
  /** Whether the time has `Z` or an offset. `'required'` is RFC 3339; with the others, seconds may be left out. */
  readonly offset?: 'required' | 'optional' | 'none' | undefined;
}

type Offset = NonNullable<TimeOptions['offset']>;

/** The first alternative is every date but 29 February, and the second is that day in a leap year. */
const DAY =
  /^(?:\d\d\d\d-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\d\d(?!00)(?:[02468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)/;

/** Takes nearly all real timestamps in one match. */
const EVERYDAY = /* @__PURE__ */ (() =>
  new RegExp(DAY.source + /T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-][01]\d:[0-5]\d)$/.source))();

/** Sticky, so that they can start after a date without a slice. */
const TIMES: Record<Offset, RegExp> = {
  required: /(?:[01]\d|2[0-3]):[0-5]\d:(?:[0-5]\d|60)(?:\.\d+)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/y,
  optional: /(?:[01]\d|2[0-3]):[0-5]\d(?::(?:[0-5]\d|60)(?:\.\d+)?)?(?:[Zz]|[+-](?:[01]\d|2[0-3]):[0-5]\d)?$/y,
  none: /(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/y,
};

/** The number that two digits of a text make. */
export function twoDigits(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

export function isDate(text: string): boolean {
  return text.length === 10 && DAY.test(text);
}

/** A leap second can only end a day in UTC. */
function endsUtcDay(text: string, at: number): boolean {
  const zone = text.length - 6;
  const sign = text[zone] === '+' ? -1 : text[zone] === '-' ? 1 : 0;
  const shift = sign && sign * (twoDigits(text, zone + 1) * 60 + twoDigits(text, zone + 4));
  return (twoDigits(text, at) * 60 + twoDigits(text, at + 3) + shift + 1440) % 1440 === 1439;
}

function isTime(text: string, offset: Offset, at = 0): boolean {
  const pattern = TIMES[offset];
  pattern.lastIndex = at;
  return pattern.test(text) && (!text.startsWith(':6', at + 5) || endsUtcDay(text, at));
}

export function isDateTime(text: string, offset: Offset = 'required'): boolean {
  if (offset !== 'none' && EVERYDAY.test(text)) return true;
  return (text[10] === 'T' || text[10] === 't') && DAY.test(text) && isTime(text, offset, 11);
}

function offsetOf(options: Message | TimeOptions | undefined, usual: Offset): Offset {
  const { offset = usual } = issueOptions(options);
  demand(Object.hasOwn(TIMES, offset), `offset is 'required', 'optional' or 'none'`);
  return offset;
}

export function isoDate(message?: MessageOption): Step {
  return format('isoDate', 'a date such as 2030-01-31', isDate, message);
}

export function isoTime(options?: Message | TimeOptions, message?: MessageOption): Step {
  const offset = offsetOf(options, 'optional');
  const expected = `a time such as 09:30:00${offset === 'required' ? 'Z' : ''}`;
  return format('isoTime', expected, (text) => isTime(text, offset), message ?? options, { offset });
}

export function isoDateTime(options?: Message | TimeOptions, message?: MessageOption): Step {
  const offset = offsetOf(options, 'required');
  const expected = `a date and time such as 2030-01-31T09:30:00${offset === 'none' ? '' : 'Z'}`;
  return format('isoDateTime', expected, (text) => isDateTime(text, offset), message ?? options, { offset });
}

/** ISO 8601, which unlike RFC 3339 lets any part be left out and seconds have a fraction. */
export function isoDuration(message?: MessageOption): Step {
  const pattern = /^P(?:\d+W|(?=[\dT])(?:\d+Y)?(?:\d+M)?(?:\d+D)?(?:T(?=\d)(?:\d+H)?(?:\d+M)?(?:\d+(?:\.\d+)?S)?)?)$/;
  return patternFormat('isoDuration', 'a duration such as P1DT12H', pattern, message);
}
