import { placeIn, STDIN } from '@kit/project';
import { printable } from '../../terminal/text.js';
import { described, type Reporter } from './reporter.js';
import { repositoryPath } from './repository-path.js';

function property(text: string): string {
  return printable(text).replace(/[%:,]/g, encodeURIComponent);
}

/** The workflow commands from which GitHub Actions makes annotations. Its log shows only messages, so they hold the place. */
export function github(): Reporter {
  return {
    batch: ({ file }) => {
      const name = file === STDIN ? file : (repositoryPath(file) ?? file);
      return (finding) => {
        const { start, end } = finding.range;
        const extent = end.line === start.line ? `endColumn=${end.column}` : `endLine=${end.line}`;
        const properties = `file=${property(name)},line=${start.line},col=${start.column},${extent},title=${property(finding.code)}`;
        const message = `${placeIn(printable(name), finding.range)} ${described(finding)}`;
        return `::${finding.severity ?? 'error'} ${properties}::${message.replaceAll('%', '%25')}\n`;
      };
    },
    end: () => '',
  };
}
