import { shortPath } from '@kit/core/internal';
import type * as project from '@kit/project';
import type { Finding } from '../protocol.js';
import { respell } from './respell.js';

/** A finding as the editor underlines it in the text, with its quick fix. */
export function marked({ code, path, message, range, severity, suggestion }: project.Finding, text: string): Finding {
  const start = range.start.offset;
  const whole = text.slice(start, range.end.offset);
  // A missing key points at its object, and underlining all of that would hide the issues inside it.
  const shown = (code === 'required' ? whole.split('\n', 1)[0]! : whole).trimEnd();
  const fix = suggestion === undefined ? undefined : { suggestion, text: respell(shown, suggestion) };
  return { code, path: shortPath(path), message, severity, start, end: start + shown.length, fix };
}
