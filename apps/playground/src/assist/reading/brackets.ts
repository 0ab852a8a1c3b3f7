// Values in brackets: all of JSON, YAML's flow style, and TOML's arrays and inline tables.
import { MAX_DEPTH, type Path } from './draft.js';
import type { Scanner, Spot, Word } from './scanner.js';

const JSON_STOP = /[\s,:[\]{}"']|\/[/*]/g;
const YAML_STOP = /[\r\n,[\]{}]|:(?=[\s,[\]{}]|$)|(?<=[\s\uE000])#/g;
const TOML_STOP = /[\s,=#[\]{}"']/g;
const TOML_KEY_STOP = /[\s.,=#[\]{}"']/g;

function readWord(scanner: Scanner): Word | undefined {
  return scanner.word(scanner.format === 'yaml' ? YAML_STOP : scanner.format === 'toml' ? TOML_STOP : JSON_STOP);
}

function nextMark(scanner: Scanner): string {
  return scanner.peek(() => {
    scanner.skipBlank();
    return scanner.next;
  });
}

function separatorOf({ format }: Scanner): string {
  return format === 'toml' ? '=' : ':';
}

/** Where a value or a closing bracket is missing, the next thing is a key. */
function isKeyAhead(scanner: Scanner): boolean {
  return scanner.peek(() => {
    scanner.skipBlank();
    return !!readWord(scanner) && nextMark(scanner) === separatorOf(scanner);
  });
}

function note(scanner: Scanner, spot: Spot): void {
  if (!scanner.holdsCursor(spot.word)) return;
  scanner.spot = { ...spot, needsComma: spot.within === 'brackets' && !',]}'.includes(nextMark(scanner)) };
}

/** Reads a key, which in TOML may have several parts, and returns its path. */
export function readKey(scanner: Scanner, object: Path, within: Spot['within']): Path | undefined {
  const dotted = scanner.format === 'toml';
  for (let path = object; path.length < MAX_DEPTH;) {
    const word = dotted ? scanner.word(TOML_KEY_STOP) : readWord(scanner);
    if (!word) break;
    const goesOn = dotted && scanner.take(/[ \t]*\.[ \t]*/y) !== '';
    const hasValue = goesOn || within === 'header' || nextMark(scanner) === separatorOf(scanner);
    note(scanner, { word, role: 'key', path, within, hasValue });
    scanner.onKey?.(word, path);
    path = [...path, word.text];
    if (!goesOn) return path;
    // After `[[a]]`, the header `[a.b]` is about the last item of `a`.
    const held = scanner.draft.get(path);
    if (Array.isArray(held)) path = [...path, Math.max(held.length - 1, 0)];
  }
  return undefined;
}

function readEntry(scanner: Scanner, object: Path, margin: number): void {
  const path = readKey(scanner, object, 'brackets');
  if (!path) return;
  scanner.draft.set(path, undefined);
  const mark = nextMark(scanner);
  if (mark === separatorOf(scanner)) {
    scanner.skipBlank();
    scanner.at++;
  } else if (mark !== '{' && mark !== '[') return;
  if (isKeyAhead(scanner)) return;
  scanner.skipBlank();
  readValue(scanner, path, 'brackets', margin);
}

/** Reads up to the closing bracket, or to where that was evidently left out. */
function readEntries(scanner: Scanner, path: Path, close: string, margin: number): void {
  const isList = close === ']';
  const outerClose = path.some((step) => typeof step === (isList ? 'string' : 'number')) && (isList ? '}' : ']');
  if (isList) scanner.draft.set(path, []);
  else scanner.draft.open(path);
  for (let index = 0, separated = true; ;) {
    const end = scanner.at;
    const newLine = scanner.skipBlank();
    const { at, next, spot } = scanner;
    if (next === '' || next === outerClose) return;
    if (next === close || next === ',') {
      scanner.at++;
      if (next === close) return;
      separated = true;
      continue;
    }
    if (isList ? isKeyAhead(scanner) : newLine && scanner.column <= margin) {
      scanner.at = end;
      return;
    }
    if (isList) readValue(scanner, [...path, index++], 'brackets', margin);
    else if (next === '{' || next === '[') readValue(scanner, [...path, ''], 'brackets', margin);
    else readEntry(scanner, path, margin);
    // Right after a value, nothing may stand but a comma.
    if (!separated && scanner.spot?.word.start === at)
      scanner.spot = newLine ? { ...scanner.spot, commaAt: end } : spot;
    if (scanner.at === at) scanner.at++;
    separated = false;
  }
}

/** Reads a scalar, a list or an object. An object that is not closed ends before a line that is indented by `margin` or less. */
export function readValue(scanner: Scanner, path: Path, within: Spot['within'], margin = -1): void {
  if (path.length > MAX_DEPTH) scanner.at = scanner.text.length;
  const open = scanner.take(/[[{]/y);
  if (open) {
    readEntries(scanner, path, open === '[' ? ']' : '}', margin);
    return;
  }
  const word = readWord(scanner);
  if (!word) return;
  scanner.keep(path, word);
  if (word.quote.length <= 1) note(scanner, { word, role: 'value', path, within });
}
