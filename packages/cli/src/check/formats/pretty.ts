import { isAboutKey, placeIn, type Finding } from '@kit/project';
import { colours } from '../../terminal/streams.js';
import { counted, printable, printableName } from '../../terminal/text.js';
import { excerpt, secretExcerpt } from './excerpt.js';
import { described, type Batch, type Reporter, type Totals } from './reporter.js';

function summary({ issues, warnings, checked, invalid }: Totals): string {
  if (!issues && !checked) return '';
  const verdict = issues
    ? `${colours.red(counted(issues, 'issue'))} in ${invalid} of ${counted(checked, 'file')}`
    : colours.green(`${counted(checked, 'file')} ${checked === 1 ? 'is' : 'are'} valid`);
  return `${verdict}${warnings ? `, with ${colours.yellow(counted(warnings, 'warning'))}` : ''}\n`;
}

function batch({ file, source, secret }: Batch): (finding: Finding) => string {
  // A file may be one line of many megabytes.
  const lines = new Map<number, string>();
  const lineOf = (line: number): string => lines.get(line) ?? lines.set(line, source.lineText(line)).get(line)!;
  const excerptOf = (finding: Finding): string => {
    const { range } = finding;
    const [name] = finding.path;
    if (!secret) return lineOf(range.start.line) && excerpt(lineOf(range.start.line), range);
    const present = typeof name === 'string' && Object.hasOwn(source.documents[0]!.value as object, name);
    return present ? secretExcerpt(name, range, isAboutKey(finding)) : '';
  };
  return (finding) => {
    const place = colours.bold(placeIn(printableName(file), finding.range));
    const label = finding.severity ? `${colours.yellow('warning')}: ` : '';
    return `${place} ${label}${described(finding)} ${colours.dim(`(${printable(finding.code)})`)}\n${excerptOf(finding)}\n`;
  };
}

/** For people: each finding with its line, and a summary. */
export function pretty(): Reporter {
  return { batch, end: summary };
}
