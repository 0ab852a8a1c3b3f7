import ts from 'typescript';
import { placeAt, Refusal, type Place } from '../problem.js';

export const CHECK_TAGS = [
  'minLength',
  'maxLength',
  'pattern',
  'format',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'integer',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
] as const;

const TAGS = [
  ...CHECK_TAGS,
  ...(['default', 'title', 'examples', 'deprecated', 'schema', 'key', 'keyCase', 'unknownKeys', 'rest'] as const),
  ...(['discriminator', 'discriminatorValue', 'factory', 'ignore', 'use', 'toData'] as const),
];

export type TagName = (typeof TAGS)[number];

/** Their text may hold an `@` of its own. */
const FREE_TEXT: readonly string[] = ['pattern', 'default', 'examples', 'key'];
const FLAGS: readonly string[] = ['integer', 'uniqueItems', 'rest', 'factory', 'ignore'];

export interface Tag {
  readonly name: TagName;
  readonly text: string;
  readonly place: Place;
  /** The declaration that carries it. */
  readonly node: ts.Node;
}

export interface Doc {
  readonly description: string;
  readonly tags: readonly Tag[];
}

export const NO_DOC: Doc = { description: '', tags: [] };

/** The compiler attaches no comment that follows a token on its line, as in `{ /** ... *\/ name: string }`. */
function commentBefore(node: ts.Node): ts.CommentRange | undefined {
  const { text } = node.getSourceFile();
  const sameLine = (ts.getTrailingCommentRanges(text, node.pos) ?? []).filter(
    ({ pos }) => !text.slice(pos, node.getStart()).includes('\n') || /[({]/.test(text.charAt(node.pos - 1)),
  );
  return [...sameLine, ...(ts.getLeadingCommentRanges(text, node.pos) ?? [])].findLast(({ pos }) =>
    /^\/\*\*[^/]/.test(text.slice(pos, pos + 4)),
  );
}

function knownAs(tag: ts.JSDocTag): TagName | undefined {
  return TAGS.find((name) => name.toLowerCase() === tag.tagName.text.toLowerCase());
}

/** Whether the comment may hold the tag. It is quick, and does not refuse a misspelt comment that nobody asked about. */
export function mentions(node: ts.Node, name: TagName): boolean {
  const range = commentBefore(node);
  return !!range && new RegExp(`[\\s*]@${name}\\b`, 'i').test(node.getSourceFile().text.slice(range.pos, range.end));
}

function readDoc(node: ts.Node): Doc {
  const range = commentBefore(node);
  if (!range) return NO_DOC;
  const source = node.getSourceFile();
  const comment = source.text.slice(range.pos, range.end);
  const parsed = ts.createSourceFile('doc.ts', `${comment}\nfunction f() {}`, ts.ScriptTarget.Latest, true);
  const doc = ts.getJSDocCommentsAndTags(parsed.statements[0]!).find(ts.isJSDoc);
  const all = doc?.tags ?? [];
  const tags = all.flatMap((tag, index): Tag[] => {
    const name = knownAs(tag);
    if (!name) return [];
    const place = placeAt(source, range.pos + tag.pos);
    if (name !== tag.tagName.text) throw new Refusal(`Unknown tag @${tag.tagName.text}. Did you mean @${name}?`, place);
    const next = all.slice(index + 1).find((later) => !FREE_TEXT.includes(name) || knownAs(later));
    const rest = comment.slice(tag.tagName.end, next?.pos ?? -2);
    const text = rest.split(/[\r\n]/, 1)[0]!.trim();
    if (!FLAGS.includes(name) || text === '' || text === 'true') return [{ name, text, place, node }];
    if (text === 'false') return [];
    throw new Refusal(`@${name} takes no value`, place);
  });
  return { description: (ts.getTextOfJSDocComment(doc?.comment) ?? '').replace(/\r\n?/g, '\n').trim(), tags };
}

/** The comments of all the declarations of one thing. */
export function docOf(nodes: readonly ts.Node[] = []): Doc {
  const docs = [...new Set(nodes)].map(readDoc);
  return {
    description: docs.find((doc) => doc.description)?.description ?? '',
    tags: docs.flatMap((doc) => doc.tags),
  };
}

export function findTag(tags: readonly Tag[], name: TagName): Tag | undefined {
  return tags.findLast((tag) => tag.name === name);
}

/** Refuses any of the named tags. */
export function forbid(tags: readonly Tag[], names: readonly TagName[], home: string): void {
  const tag = tags.find(({ name }) => names.includes(name));
  if (tag) throw new Refusal(`@${tag.name} belongs on ${home}`, tag.place);
}

export function choice<T extends string>(tag: Tag, choices: readonly T[]): T {
  const chosen = choices.find((candidate) => candidate === tag.text);
  if (!chosen) throw new Refusal(`@${tag.name} takes one of: ${choices.join(', ')}`, tag.place);
  return chosen;
}
