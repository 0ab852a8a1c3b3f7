import { formatPath } from '@kit/core';
import type { Finding } from '@kit/project';
import type { Source } from '@kit/source';
import { colours } from '../terminal/streams.js';
import { counted, printable, printableName } from '../terminal/text.js';
import { excerpt, secretExcerpt } from './excerpt.js';

/** The findings in a file, or in a run of its lines. */
export interface Batch {
  readonly file: string;
  readonly source: Source;
  /** Whether the file's values must not be shown. */
  readonly secret: boolean;
  readonly findings: readonly Finding[];
}

/** The counts of a whole run. */
export interface Totals {
  issues: number;
  checked: number;
  invalid: number;
}

/** Turns findings into text, as they come. */
export interface Reporter {
  readonly batch: (batch: Batch) => string;
  readonly end: (totals: Totals) => string;
}

function described({ path, message }: Finding): string {
  return printable(path.length ? `${formatPath(path)}: ${message}` : message);
}

function summary({ issues, checked, invalid }: Totals): string {
  if (issues) return `${colours.red(counted(issues, 'issue'))} in ${invalid} of ${counted(checked, 'file')}\n`;
  return checked ? `${colours.green(`${counted(checked, 'file')} ${checked === 1 ? 'is' : 'are'} valid`)}\n` : '';
}

function pretty(): Reporter {
  const batch = ({ file, source, secret, findings }: Batch): string => {
    // A file may be one line of many megabytes.
    const lines = new Map<number, string>();
    const lineOf = (line: number): string => lines.get(line) ?? lines.set(line, source.lineText(line)).get(line)!;
    const code = ({ path: [name], code: reason, range }: Finding): string => {
      if (!secret) return lineOf(range.start.line) && excerpt(lineOf(range.start.line), range);
      const present = typeof name === 'string' && Object.hasOwn(source.documents[0]!.value as object, name);
      return present ? secretExcerpt(name, range, reason === 'unknown_key' || reason === 'invalid_key') : '';
    };
    return findings
      .map((finding) => {
        const { line, column } = finding.range.start;
        const place = colours.bold(`${printableName(file)}:${line}:${column}`);
        return `${place} ${described(finding)} ${colours.dim(`(${printable(finding.code)})`)}\n${code(finding)}\n`;
      })
      .join('');
  };
  return { batch, end: summary };
}

function json(): Reporter {
  let written = 0;
  const entry = (file: string, { range, path, code, message }: Finding): string => {
    const { line, column } = range.start;
    return `${written++ ? ',' : '['}\n  ${printable(JSON.stringify({ file, line, column, path, code, message }))}`;
  };
  return {
    batch: ({ file, findings }) => findings.map((finding) => entry(file, finding)).join(''),
    end: () => (written ? '\n]\n' : '[]\n'),
  };
}

function github(): Reporter {
  const property = (text: string): string => printable(text).replace(/[%:,]/g, encodeURIComponent);
  const command = (file: string, finding: Finding): string => {
    const { start, end } = finding.range;
    const columns = end.line === start.line ? `,endColumn=${end.column}` : `,endLine=${end.line}`;
    const properties = `file=${property(file)},line=${start.line},col=${start.column}${columns},title=${property(finding.code)}`;
    return `::error ${properties}::${described(finding).replaceAll('%', '%25')}\n`;
  };
  return { batch: ({ file, findings }) => findings.map((finding) => command(file, finding)).join(''), end: () => '' };
}

export const REPORTERS = { pretty, json, github };
