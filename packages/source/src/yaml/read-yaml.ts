import { Composer, isScalar, Lexer, Parser, type CST, type Document, type YAMLError } from 'yaml';
import { asFault, syntaxFault, type Fault } from '../fault.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { Reading } from '../place.js';
import { YamlValues } from './values.js';

/** A standard tag that does not fit its value, as in `!!int x`, is a mere warning to the library. */
const MISFIT = /^Unresolved tag: tag:yaml\.org,2002:(?:int|bool|null)$/;

/** Stops at the depth limit, before the composer recurses into it. */
function* tokens(text: string): Generator<CST.Token, void> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    const start = parser.offset;
    yield* parser.next(lexeme);
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep({ start, end: start + 1 });
  }
  yield* parser.end();
}

/** Such as what follows a final `---`. */
function isBlank({ contents }: Document.Parsed): boolean {
  return !contents || (isScalar(contents) && contents.range[0] === contents.range[1] && !contents.tag);
}

function toFault({ message, pos }: YAMLError): Fault {
  return syntaxFault(message, ...pos);
}

/** Reads each document of a YAML stream, up to its first error. */
export function readYaml(text: string): (Reading | Fault)[] {
  // Duplicate keys are found along with the values: the library's own search is quadratic.
  const composer = new Composer({ merge: false, uniqueKeys: false, resolveKnownTags: false });
  const values = new YamlValues(text);
  const results: (Reading | Fault)[] = [];
  for (const document of composer.compose(tokens(text), true, text.length)) {
    try {
      const error = document.errors[0] ?? document.warnings.find(({ message }) => MISFIT.test(message));
      if (error) throw toFault(error);
      if (!isBlank(document)) results.push(values.read(document.contents!));
    } catch (error) {
      results.push(asFault(error));
    }
  }
  return results;
}
