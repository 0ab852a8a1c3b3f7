import ts from 'typescript';
import { placeAt, Refusal, type Place, type Problem } from '../problem.js';
import { adviceOn, isNearMark } from './stray-tags.js';
import { TAGS, type Tag, type TagName } from './tags.js';

/** Their text may hold an `@` of its own. */
const FREE_TEXT: readonly string[] = ['pattern', 'default', 'examples', 'key'];
const FLAGS: readonly string[] = ['integer', 'uniqueItems', 'rest', 'factory', 'ignore'];

export interface Doc {
  readonly description: string;
  readonly tags: readonly Tag[];
}

/** All that a comment says, mistakes included. */
interface Comment {
  readonly description: string;
  /** A tag with a `fault` is refused when someone asks for the comment. */
  tags: readonly (Tag & { readonly fault?: string })[];
  /** What to say of the tags that look like checks and are none. */
  readonly strays: readonly Problem[];
}

/** The comments that have been read, by their file and declaration. */
const comments = new WeakMap<ts.SourceFile, Map<ts.Node, Comment>>();

export const NO_DOC: Doc = { description: '', tags: [] };

/** The compiler attaches no comment that follows a token on its line, as in `{ /** ... *\/ name: string }`. */
function commentBefore(node: ts.Node): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  const sameLine = (ts.getTrailingCommentRanges(text, node.pos) ?? []).filter(
    ({ pos }) => !text.slice(pos, node.getStart()).includes('\n') || /[({<[]/.test(text.charAt(node.pos - 1)),
  );
  return [...sameLine, ...(ts.getLeadingCommentRanges(text, node.pos) ?? [])].findLast(({ pos }) =>
    /^\/\*\*[^/]/.test(text.slice(pos, pos + 4)),
  );
}

function knownAs(tag: ts.JSDocTag): TagName | undefined {
  return TAGS.find((name) => name.toLowerCase() === tag.tagName.text.toLowerCase());
}

function wordsOfTags(node: ts.Node): string[] {
  const range = commentBefore(node);
  const text = range ? node.getSourceFile().text.slice(range.pos, range.end) : '';
  return text.match(/(?<=[\s*]@)\w+/g) ?? [];
}

/** Whether the comment may hold the tag. It is quick, and does not refuse a misspelt comment that nobody asked about. */
export function mentions(node: ts.Node, name: TagName): boolean {
  return wordsOfTags(node).some((word) => word.toLowerCase() === name.toLowerCase());
}

function parseComment(node: ts.Node): Comment {
  const range = commentBefore(node);
  if (!range) return { ...NO_DOC, strays: [] };
  const source = node.getSourceFile();
  const comment = source.text.slice(range.pos, range.end);
  const parsed = ts.createSourceFile('doc.ts', `${comment}\nfunction f() {}`, ts.ScriptTarget.Latest, true);
  const doc = ts.getJSDocCommentsAndTags(parsed.statements[0]!).find(ts.isJSDoc);
  const all = doc?.tags ?? [];
  const strays: Problem[] = [];
  let endOfValue = 0;
  const tags = all.flatMap((tag, index): Comment['tags'] => {
    const [name, written, place] = [knownAs(tag), tag.tagName.text, placeAt(source, range.pos + tag.pos)];
    if (!name) {
      const message = tag.pos < endOfValue ? undefined : adviceOn(written, node);
      if (message) strays.push({ ...place, message });
      return [];
    }
    const next = all.slice(index + 1).find((later) => !FREE_TEXT.includes(name) || knownAs(later));
    const line = comment.slice(tag.tagName.end, next?.pos ?? -2).split(/[\r\n]/, 1)[0]!;
    endOfValue = tag.tagName.end + line.length;
    const found = { name, text: line.trim(), place, node };
    if (name !== written) return [{ ...found, fault: `Unknown tag @${written}. Did you mean @${name}?` }];
    if (!FLAGS.includes(name) || found.text === '' || found.text === 'true') return [found];
    return found.text === 'false' ? [] : [{ ...found, fault: `@${name} takes no value` }];
  });
  return { description: (ts.getTextOfJSDocComment(doc?.comment) ?? '').replace(/\r\n?/g, '\n').trim(), tags, strays };
}

function commentOn(node: ts.Node): Comment {
  const source = node.getSourceFile();
  const known = comments.get(source) ?? new Map<ts.Node, Comment>();
  comments.set(source, known);
  if (!known.has(node)) known.set(node, parseComment(node));
  return known.get(node)!;
}

/** The comments of all the declarations of one thing. */
export function docOf(nodes: readonly ts.Node[] = []): Doc {
  const all = [...new Set(nodes)].map(commentOn);
  const tags = all.flatMap((comment) => comment.tags);
  for (const { fault, place } of tags) if (fault) throw new Refusal(fault, place);
  return { description: all.find(({ description }) => description)?.description ?? '', tags };
}

/** Reads the comment if it has a near miss of `@schema`, so that `straysIn` lists that. */
export function noteMisspeltMark(node: ts.Node): void {
  if (wordsOfTags(node).some(isNearMark)) commentOn(node);
}

function commentsIn(source: ts.SourceFile): Comment[] {
  return [...(comments.get(source)?.values() ?? [])];
}

/** The warnings about those of a file's comments that have been read. */
export function straysIn(source: ts.SourceFile): Problem[] {
  return commentsIn(source).flatMap(({ strays }) => strays);
}

function isAt({ place }: Tag, { line, column }: Place): boolean {
  return place.line === line && place.column === column;
}

export function hasTagAt(source: ts.SourceFile, place: Place): boolean {
  return commentsIn(source).some(({ tags }) => tags.some((tag) => isAt(tag, place)));
}

/** From now on, the file is read as if it did not have the tag at this place. */
export function dropTagAt(source: ts.SourceFile, place: Place): void {
  for (const comment of commentsIn(source)) comment.tags = comment.tags.filter((tag) => !isAt(tag, place));
}
