import { formatOf, type Format } from '@kit/source';

/** Any format that `@kit/source` reads. */
export type DataFormat = Format | 'json5' | 'markdown';

/** The format that a file's name stands for, JSON5 and Markdown included. */
export function dataFormatOf(file: string): DataFormat | undefined {
  if (/\.json5$/i.test(file)) return 'json5';
  return formatOf(file) ?? (/\.(?:mdx?|markdown)$/i.test(file) ? 'markdown' : undefined);
}
