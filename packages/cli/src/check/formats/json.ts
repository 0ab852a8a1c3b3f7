import { shorten, shortMessage } from '@kit/core/internal';
import { placeIn, type Finding } from '@kit/project';
import { remark } from '../../terminal/streams.js';
import { printable } from '../../terminal/text.js';
import type { Reporter } from './reporter.js';

/** The characters that the keys of one path may have. A long key would be repeated for each issue below it. */
const LONGEST_PATH = 2000;

/** The path as it is, or with its longest keys cut. Every step is kept. */
function bounded(path: Finding['path']): Finding['path'] {
  if (path.reduce<number>((sum, key) => sum + String(key).length, 0) <= LONGEST_PATH) return path;
  const share = Math.max(Math.min(Math.floor(LONGEST_PATH / path.length), 100), 8);
  return path.map((key) => (typeof key === 'string' ? shorten(key, share) : key));
}

/** One array of issues. Scripts take an empty one to mean that all is valid, so warnings go to standard error. */
export function json(): Reporter {
  let written = 0;
  return {
    batch:
      ({ file }) =>
      ({ range, path, code, message, severity }) => {
        if (severity) {
          remark(`${placeIn(file, range)}: ${severity}: ${message} (${code})`);
          return '';
        }
        const place = { file, line: range.start.line, column: range.start.column, path: bounded(path) };
        const entry = { ...place, code, message: shortMessage(message) };
        return `${written++ ? ',' : '['}\n  ${printable(JSON.stringify(entry))}`;
      },
    end: () => (written ? '\n]\n' : '[]\n'),
  };
}
