import { format, type Check, type MessageOption } from '@kit/core/internal';
import { asCheck } from '../as-check.js';

/** Some runtimes take these too, although the IANA database lacks them: `IST` could be India, Ireland or Israel. */
const NOT_IANA = /^(?!utc|uct|gmt|[emh]st|[cemw]et|prc|ro[ck])[a-z]{3}$|^systemv\//;

/** Asking `Intl` is slow. A name is kept in lower case and as first met, so the database bounds their number. */
const known = /* @__PURE__ */ new Set<string>();

function isTimeZone(text: string): boolean {
  if (known.has(text)) return true;
  if (!/^[A-Za-z][\w+/-]{1,63}$/.test(text)) return false;
  const name = text.toLowerCase();
  if (known.has(name)) return true;
  if (NOT_IANA.test(name)) return false;
  try {
    new Intl.DateTimeFormat('en', { timeZone: text });
  } catch {
    return false;
  }
  known.add(name).add(text);
  return true;
}

/** A name from the IANA database that this runtime knows, such as `Europe/Paris`, in any case. An offset is not one. */
export function timeZone(message?: MessageOption): Check<string> {
  const step = format<'timeZone'>('timeZone', 'a time zone such as Europe/Paris', isTimeZone, message);
  return asCheck(step, { timeZone }, message);
}
