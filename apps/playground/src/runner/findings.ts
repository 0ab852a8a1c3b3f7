import { shortPath } from '@kit/core/internal';
import * as project from '@kit/project';
import { spell } from '../assist/spell.js';
import type { Finding } from '../protocol.js';

/** A finding as the editor underlines it in the text, with its quick fix. */
export function marked(finding: project.Finding, text: string, format: project.DataFormat): Finding {
  const { code, path, message, range, severity, suggestion } = finding;
  const start = range.start.offset;
  const whole = text.slice(start, range.end.offset);
  // A missing key points at its object, and underlining all of that would hide the issues inside it.
  const shown = (code === 'required' ? whole.split('\n', 1)[0]! : whole).trimEnd();
  const role = project.isAboutKey(finding) ? 'key' : 'value';
  const quote = /^["']/.exec(shown)?.[0] ?? '';
  const fix = suggestion === undefined ? undefined : { suggestion, text: spell(suggestion, format, role, quote) };
  return { code, path: shortPath(path), message, severity, start, end: start + shown.length, fix };
}
