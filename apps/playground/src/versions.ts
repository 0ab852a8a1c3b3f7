// A result names the texts that it was made from, so that the host can tell whether it still holds.
import { createHash } from 'node:crypto';
import { realPath } from '@kit/project';

/** A digest of each file's text, by `realPath`. That of a file that cannot be read is empty. */
export type Versions = Readonly<Record<string, string>>;

/** Texts that stand in for their files, by path. */
export type Texts = Readonly<Record<string, string>>;

export function versionOf(content: string | Uint8Array | undefined): string {
  return content === undefined ? '' : createHash('sha1').update(content).digest('base64');
}

/** The same texts, by `realPath`. */
export function byRealPath(texts: Texts): Map<string, string> {
  return new Map(Object.entries(texts).map(([file, text]) => [realPath(file), text]));
}
