import { isObject } from '@kit/core/internal';
import type { Source, SourceDocument } from '@kit/source';
import type { DataFormat } from '../files/data-format.js';

/** The comments by which yaml-language-server and Taplo are told a file's schema. */
const COMMENTS: Partial<Record<DataFormat, RegExp>> = {
  yaml: /^\s*#\s*yaml-language-server\s*:\s*\$schema\s*=(.*)/,
  markdown: /^\s*#\s*yaml-language-server\s*:\s*\$schema\s*=(.*)/,
  toml: /^\s*#:schema\s(.*)/,
};

/** A line that holds no data: blank, a comment, a YAML directive or a document marker. */
const PREAMBLE = /^(?:\s*(?:#|$)|%|(?:---|\.\.\.)\s*(?:#|$))/;
/** Lines past the end of a file read as blank, so the search needs an end. */
const LONGEST_PREAMBLE = 1000;

/** The first naming comment on the way from a line to the nearest data, up or down. */
function commentFrom(source: Source, comment: RegExp, first: number, step: 1 | -1): string | undefined {
  for (let line = first; line >= 1 && Math.abs(line - first) < LONGEST_PREAMBLE; line += step) {
    const text = source.lineText(line);
    if (!PREAMBLE.test(text)) break;
    const name = comment.exec(text)?.[1]!.trim();
    if (name) return name.replace(/^(["'])(.*)\1$/, '$2');
  }
  return undefined;
}

/** The `$schema` key of a document. */
export function schemaKeyOf(value: unknown): string | undefined {
  return isObject(value) && typeof value.$schema === 'string' ? value.$schema : undefined;
}

/** The schema that each document names, as written. A comment wins over a key, and holds until the next one. */
export function namedSchemas(source: Source, format: DataFormat): Map<SourceDocument, string> {
  const names = new Map<SourceDocument, string>();
  const comment = COMMENTS[format];
  let inherited: string | undefined;
  for (const [index, document] of source.documents.entries()) {
    const own =
      comment &&
      (index === 0
        ? commentFrom(source, comment, 1, 1)
        : commentFrom(source, comment, document.locate({ path: [] }).start.line - 1, -1));
    inherited = own ?? inherited;
    const name = own ?? schemaKeyOf(document.value) ?? inherited;
    if (name) names.set(document, name);
  }
  return names;
}
