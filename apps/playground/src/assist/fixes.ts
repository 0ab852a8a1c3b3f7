// Quick fixes. Each is a guess, which is kept only if the file is then checked with the issue gone and no new one.
// What is wrong in the value of a misspelt key is not new: the slip only hid it.
import type { Description } from '@kit/core';
import { isObject, suggest } from '@kit/core/internal';
import { isAboutKey, type DataFormat, type Finding } from '@kit/project';
import { parseSource, type Source, type SourceDocument } from '@kit/source';
import type { Edit, Fix, Span } from '../protocol.js';
import { keyChoices } from './choices.js';
import { partsAt } from './parts.js';
import { Draft, type Path } from './reading/draft.js';
import { mentionsInToml } from './reading/toml.js';
import { spell } from './spell.js';

/** Each guess costs a check of the whole file. */
const MOST_GUESSES = 10;

/** A data file, and the way to check a text of it. */
export interface Checked {
  readonly root: Description;
  readonly text: string;
  readonly format: DataFormat;
  readonly check: (source: Source) => Promise<readonly Finding[]>;
}

interface Guess extends Pick<Fix, 'title' | 'edits'> {
  /** The path of a key that the object did not have. Its value is checked for the first time. */
  readonly newKey?: Path | undefined;
}

/** The text with these edits, which must be in order. */
export function edited(text: string, edits: readonly Edit[]): string {
  return edits.reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}

function spanOf({ start, end }: Finding['range'], text: string): Span {
  return { start: start.offset, end: start.offset + text.slice(start.offset, end.offset).trimEnd().length };
}

function respelled({ start, end }: Span, word: string, role: 'key' | 'value', { text, format }: Checked): Edit {
  return { start, end, text: spell(word, format, role, /["']/.exec(text.charAt(start))?.[0] ?? '') };
}

function renaming(document: SourceDocument, path: Path, name: string, file: Checked): Guess {
  const spans =
    file.format === 'toml'
      ? mentionsInToml(file.text, path)
      : [spanOf(document.locate({ path, code: 'unknown_key' }), file.text)];
  return {
    title: `Change ${JSON.stringify(path.at(-1))} to ${JSON.stringify(name)}`,
    edits: spans.map((span) => respelled(span, name, 'key', file)),
  };
}

/** A key that is unknown, or missing beside a slip for it, which an object that is not strict lets pass. */
function keyGuesses(finding: Finding, document: SourceDocument, file: Checked): Guess[] {
  const [home, key] = [finding.path.slice(0, -1), finding.path.at(-1)];
  const draft = new Draft();
  draft.set([], document.value);
  const object = draft.get(home);
  if (typeof key !== 'string' || !isObject(object)) return [];
  const declared = keyChoices(partsAt(file.root, draft, home).unfolded);
  const isSlip = (written: string, meant: string): boolean => suggest(written, [meant]) !== undefined;
  const rename = (written: string, meant: string): Guess => ({
    ...renaming(document, [...home, written], meant, file),
    newKey: Object.hasOwn(object, meant) ? undefined : [...home, meant],
  });
  if (!isAboutKey(finding))
    return Object.keys(object)
      .filter((other) => !declared.has(other) && isSlip(other, key))
      .map((slip) => rename(slip, key));
  const names = new Set([finding.suggestion ?? [], [...declared.keys()].filter((name) => isSlip(key, name))].flat());
  return [...names].map((name) => rename(key, name));
}

/** A near miss, or a scalar that only has quotes too few or too many, as `1.2` has for the text `'1.2'`. */
function valueGuesses({ range, suggestion }: Finding, file: Checked): Guess[] {
  const span = spanOf(range, file.text);
  const [, quote, scalar] =
    /^(["']?)([-+.\d][\w.:+-]*|true|false|null)\1$/i.exec(file.text.slice(span.start, span.end)) ?? [];
  if (suggestion === undefined && quote)
    return [{ title: `Change to ${scalar!}`, edits: [{ ...span, text: scalar! }] }];
  const word = suggestion ?? scalar;
  if (word === undefined) return [];
  return [{ title: `Change to ${JSON.stringify(word)}`, edits: [respelled(span, word, 'value', file)] }];
}

/** Whether all that is found after a fix was found before it, apart from the issue that it is for. */
function mends(finding: Finding, before: readonly Finding[], after: readonly Finding[]): boolean {
  const nameOf = ({ code, path }: Finding): string => JSON.stringify([code, path]);
  const left = new Map<string, number>();
  const count = (each: Finding, change: number): number => {
    const sum = (left.get(nameOf(each)) ?? 0) + change;
    left.set(nameOf(each), sum);
    return sum;
  };
  for (const each of before) if (each !== finding) count(each, 1);
  return after.every((each) => count(each, -1) >= 0);
}

/** The fixes for the issues that touch a stretch of the text. */
export async function fixesAt(file: Checked, { start, end }: Span): Promise<Fix[]> {
  const { text, format, check } = file;
  const source = await parseSource(text, format);
  const findings = await check(source);
  const touching = findings.filter(({ range }) => range.start.offset <= end && start <= range.end.offset);
  const guesses = touching.flatMap((finding) => {
    const { code, range } = finding;
    const document = source.documents.findLast((each) => each.locate({ path: [] }).start.offset <= range.start.offset);
    const isOfKey = isAboutKey(finding) || code === 'required';
    const own = document && (isOfKey ? keyGuesses(finding, document, file) : valueGuesses(finding, file));
    return (own ?? []).map((guess) => ({ finding, guess }));
  });
  const kept: { finding: Finding; fix: Fix; isWhole: boolean }[] = [];
  for (const { finding, guess } of guesses.slice(0, MOST_GUESSES)) {
    const { title, edits, newKey } = guess;
    const after = await check(await parseSource(edited(text, edits), format));
    const elsewhere = after.filter(({ path }) => !newKey?.every((key, index) => key === path[index]));
    if (!mends(finding, findings, elsewhere)) continue;
    const fix = { title, edits, start: finding.range.start.offset, code: finding.code };
    kept.push({ finding, fix, isWhole: mends(finding, findings, after) });
  }
  // A name that the value fits is the likelier one, and then the only one offered.
  const settled = new Set(kept.filter(({ isWhole }) => isWhole).map(({ finding }) => finding));
  return kept.filter(({ finding, isWhole }) => isWhole || !settled.has(finding)).map(({ fix }) => fix);
}
