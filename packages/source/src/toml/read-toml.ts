import { parse, TomlError } from 'smol-toml';
import { setKey } from '../collections.js';
import { Fault, sentence, syntaxFault } from '../fault.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { findSpan, type Reading } from '../place.js';
import { offsetAt } from '../rewrite.js';
import { TOML_LEXER } from './lexer.js';
import { rootPlace } from './places.js';
import { survey, type Survey } from './survey.js';

function toFault(reason: string, text: string, at: number): Fault {
  if (reason.includes('redefine')) {
    const start = TOML_LEXER.skipBlank(text, at);
    return new Fault('duplicate_key', 'The key is given twice', { start, end: TOML_LEXER.tokenEnd(text, start) });
  }
  if (reason === 'invalid value') return syntaxFault('Expected a value; text needs quotes', at);
  const atLineEnd = text[at] === '\n' || text[at] === '\r';
  if (atLineEnd && reason.endsWith('in strings')) return syntaxFault('The string is never closed', at);
  if (atLineEnd && reason.endsWith('in key')) return syntaxFault('Expected = after a key, or ] after a header', at);
  return syntaxFault(sentence(reason), at);
}

function parseTables(text: string, { rewrite, fault }: Survey): unknown {
  const rewritten = rewrite.text();
  let tables: unknown;
  try {
    // A string of several lines reads the same with any line ending.
    tables = parse(rewritten.replaceAll('\r\n', '\n'), { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const at = offsetAt(rewritten, error.line, error.column);
    const reason = /: (.*)/.exec(error.message)![1]!;
    const cutShort = at >= rewritten.length || /^(?:unfinished (?:array|table)|incomplete)/.test(reason);
    if (!fault || !cutShort) throw toFault(reason, text, rewrite.oldOffset(at));
  }
  if (fault) throw fault;
  return tables;
}

/** Turns the parser's tables, which have no prototype, into ordinary objects, and its bigints into numbers. */
function toPlain(value: unknown, path: (string | number)[], text: string): unknown {
  if (typeof value !== 'object') return typeof value === 'bigint' ? Number(value) : value;
  if (path.length >= MAX_DEPTH) throw tooDeep(findSpan(rootPlace(text), path, undefined));
  const level = path.push(0) - 1;
  let plain: object;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      path[level] = index;
      value[index] = toPlain(value[index], path, text);
    }
    plain = value;
  } else {
    plain = {};
    for (const key of Object.keys(value!)) {
      path[level] = key;
      setKey(plain, key, toPlain((value as Record<string, unknown>)[key], path, text));
    }
  }
  path.pop();
  return plain;
}

/** Reads a TOML 1.0 or 1.1 document. */
export function readToml(text: string): Reading {
  const found = survey(text);
  return { value: toPlain(parseTables(text, found), [], text), place: () => rootPlace(text), rounded: found.rounded };
}
