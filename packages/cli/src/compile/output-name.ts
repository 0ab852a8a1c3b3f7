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
