import { lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';

export function outputPath(source: string): string {
  return source.replace(/\.([cm]?ts)x?$/i, (_, extension: string) => `.schema.${extension.toLowerCase()}`);
}

/** What is at the path, as if checked out with LF. Anything but a plain file reads as empty, and so as not generated. */
export function readOutput(file: string): string | undefined {
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  return stats.isFile()
    ? readFileSync(file, 'utf8')
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n')
    : '';
}

/** Writes every draft before it replaces any file, so that a full disk or a read-only folder changes nothing. */
export function writeOutputs(texts: ReadonlyMap<string, string | undefined>): void {
  const drafts = new Map<string, string>();
  try {
    for (const [file, text] of texts) {
      if (text === undefined) continue;
      const draft = `${file}.${crypto.randomUUID()}.tmp`;
      drafts.set(file, draft);
      writeFileSync(draft, text, { flag: 'wx' });
    }
    for (const [file, draft] of drafts) renameSync(draft, file);
    for (const file of texts.keys()) if (!drafts.has(file)) rmSync(file);
  } finally {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
  }
}
