import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { isModule } from '@kit/project';

/** Whether a name is that of an output, or of a file that holds only types. */
export function isNoSource(file: string): boolean {
  return /\.(?:compiled\.[cm]?[jt]s|d\.[cm]?ts)$/i.test(file);
}

/** `NAME.compiled.ts`, in the source's own language and module format. */
export function outputPath(source: string): string {
  if (!isModule(source)) return `${source.replace(/\.(?:json[c5]?|ya?ml)$/i, '')}.compiled.ts`;
  return source.replace(/\.([cm]?[jt]s)x?$/i, (_, extension: string) => `.compiled.${extension.toLowerCase()}`);
}

/** What is at the path, as if checked out with LF. Anything but a plain file reads as empty, and so as the user's. */
export function readOutput(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const text = stats.isFile() ? readFileSync(file, 'utf8') : '';
  return text.replace(/^\uFEFF/, '').replaceAll('\r\n', '\n');
}

/** Writes every draft before it replaces any file, so that a full disk or a read-only folder changes nothing. */
export function writeOutputs(outputs: readonly { readonly file: string; readonly text: string }[]): void {
  const drafts = outputs.map((output) => ({ ...output, draft: `${output.file}.${crypto.randomUUID()}.tmp` }));
  try {
    for (const { draft, text } of drafts) writeFileSync(draft, text, { flag: 'wx' });
    for (const { draft, file } of drafts) renameSync(draft, file);
  } finally {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  }
}
