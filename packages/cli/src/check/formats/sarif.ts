import { pathToFileURL } from 'node:url';
import { STDIN } from '@kit/project';
import manifest from '../../../package.json';
import { printable } from '../../terminal/text.js';
import { described, type Reporter } from './reporter.js';
import { repositoryPath } from './repository-path.js';
import { ruleOf } from './rules.js';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
/** The results come first, so that they can be written as they are found. */
const OPENING = `{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"results":[`;

function uriOf(file: string): string {
  const path = file === STDIN ? file : repositoryPath(file);
  return path?.split('/').map(encodeURIComponent).join('/') ?? pathToFileURL(file).href;
}

function descriptorOf(id: string): object {
  const text = { text: ruleOf(id) };
  // Code scanning on GitHub asks for all three.
  return { id, shortDescription: text, fullDescription: text, help: text };
}

/** In SARIF, a brace that is not doubled belongs to a placeholder, and `[text](address)` is a link. */
function plainText(text: string): string {
  return text.replace(/[{}]/g, '$&$&').replaceAll('](', '\\](');
}

/** A SARIF 2.1.0 log, with a rule for each code that occurs. */
export function sarif(): Reporter {
  const rules = new Map<string, number>();
  return {
    batch: ({ file }) => {
      const artifactLocation = { uri: uriOf(file) };
      return (finding) => {
        const { code, severity, range } = finding;
        const { start, end } = range;
        const lead = rules.size === 0 ? OPENING : ',';
        if (!rules.has(code)) rules.set(code, rules.size);
        const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
        const result = {
          ruleId: code,
          ruleIndex: rules.get(code),
          level: severity ?? 'error',
          message: { text: plainText(described(finding) || code) },
          locations: [{ physicalLocation: { artifactLocation, region } }],
        };
        return `${lead}\n  ${printable(JSON.stringify(result))}`;
      };
    },
    end: ({ failed }) => {
      const driver = { name: 'kit', version: manifest.version, rules: [...rules.keys()].map(descriptorOf) };
      const rest = { tool: { driver }, invocations: [{ executionSuccessful: !failed }], columnKind: 'utf16CodeUnits' };
      return `${rules.size === 0 ? OPENING : '\n'}],${printable(JSON.stringify(rest)).slice(1)}]}\n`;
    },
  };
}
