import { chmodSync, lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';

/** What is at the path, as if checked out with LF. Anything but a plain file reads as empty, and so as the user's. */
export function readOutput(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const text = stats.isFile() ? readFileSync(file, 'utf8') : '';
  return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
}

/** Writes every draft before it replaces any file, so that a full disk or a read-only folder changes nothing. */
export function writeFiles(
  files: readonly { readonly file: string; readonly text: string; readonly mode?: number }[],
): void {
  const drafts = files.map((each) => ({ ...each, draft: `${each.file}.${crypto.randomUUID()}.tmp` }));
  try {
    for (const { draft, text, mode } of drafts) {
      writeFileSync(draft, text, { flag: 'wx' });
      if (mode !== undefined) chmodSync(draft, mode);
    }
    for (const { draft, file } of drafts) renameSync(draft, file);
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  }
}
