import { formatOf, type Format } from '@kit/source';

/** Any format that `@kit/source` reads. */
export type DataFormat = Format | 'json5';

/** The format that a file's name stands for, JSON5 included. */
export function dataFormatOf(file: string): DataFormat | undefined {
  return /\.json5$/i.test(file) ? 'json5' : formatOf(file);
}
