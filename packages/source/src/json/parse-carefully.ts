import { printParseErrorCode, visit } from 'jsonc-parser';
import { duplicateKey, emptyFile, syntaxFault, unitName, type Fault } from '../fault.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { setKey, trimmed } from '../collections.js';

const MESSAGES: Readonly<Record<string, string>> = {
  InvalidNumberFormat: 'Not a valid number',
  PropertyNameExpected: 'Expected a key in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected a colon',
  CommaExpected: 'Expected a comma',
  CloseBraceExpected: 'Expected a closing brace',
  CloseBracketExpected: 'Expected a closing bracket',
  EndOfFileExpected: 'Expected nothing more after the value; several values need the jsonl format, one to a line',
  InvalidCommentToken: 'JSON has no comments; the jsonc format allows them',
  UnexpectedEndOfComment: 'The comment is never closed',
  UnexpectedEndOfString: 'The string is never closed',
  UnexpectedEndOfNumber: 'The number is incomplete',
  InvalidUnicode: 'A \\u escape needs four hexadecimal digits',
  InvalidEscapeCharacter: 'Not a valid escape; a backslash is written \\\\',
  InvalidCharacter: 'A control character in a string must be escaped',
};

function strayText(word: string): string {
  const first = word.charAt(0);
  if (/^(?:NaN|Infinity|-)$/.test(word)) return 'Not a valid number; JSON has no NaN or Infinity';
  if (/['‘’“”]/.test(first)) return 'Strings need straight double quotes';
  if (/[!-~]/.test(first)) return 'Unexpected text; strings and keys need double quotes';
  return `Unexpected character ${unitName(first.charCodeAt(0))}`;
}

function explain(name: string, text: string, start: number, length: number): Fault {
  const before = text.slice(0, start).trimEnd();
  if (name === 'InvalidSymbol') return syntaxFault(strayText(text.slice(start, start + length)), start, start + length);
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(start)))
    return syntaxFault('JSON has no trailing commas; the jsonc format allows them', before.length - 1);
  // At the end of the text, the last thing written says more than a blank line.
  const at = start < text.length ? start : before.length;
  return syntaxFault(MESSAGES[name] ?? 'Not valid JSON', at, at + length);
}

/** Parses token by token, and throws a fault at the first thing that is wrong. */
export function parseCarefully(text: string, lenient: boolean): unknown {
  const top: unknown[] = [];
  const open: object[] = [top];
  const keys: string[] = [];
  let key = '';

  function add(value: unknown): void {
    const parent = open.at(-1)!;
    if (Array.isArray(parent)) parent.push(value);
    else setKey(parent, key, value);
  }

  function enter(container: object, start: number): void {
    if (open.length > MAX_DEPTH) throw tooDeep({ start, end: start + 1 });
    open.push(container);
    keys.push(key);
  }

  function leave(container: object): void {
    key = keys.pop()!;
    add(container);
  }

  visit(
    text,
    {
      onObjectBegin: (start) => {
        enter({}, start);
      },
      onArrayBegin: (start) => {
        enter([], start);
      },
      onObjectEnd: () => {
        leave(open.pop()!);
      },
      onArrayEnd: () => {
        leave(trimmed(open.pop() as unknown[]));
      },
      onObjectProperty: (name, start, length) => {
        if (Object.hasOwn(open.at(-1)!, name)) throw duplicateKey(name, { start, end: start + length });
        key = name;
      },
      onLiteralValue: add,
      onError: (code, start, length) => {
        throw explain(printParseErrorCode(code), text, start, length);
      },
    },
    { disallowComments: !lenient, allowTrailingComma: lenient, allowEmptyContent: true },
  );
  if (top.length === 0) throw emptyFile();
  return top[0];
}
