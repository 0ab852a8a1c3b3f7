import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** Where a schema comes from. */
export interface SchemaReference {
  /** A module or a JSON Schema file. */
  readonly file: string;
  /** The name of a module's export, or a fragment such as `/$defs/name`. */
  readonly part?: string | undefined;
}

/** Whether a schema file is code, as opposed to a JSON Schema. */
export function isModule(file: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(file);
}

/** Whether a file is named as a JSON Schema may be. */
export function isJsonOrYaml(file: string): boolean {
  return /\.(?:json[c5]?|ya?ml)$/i.test(file);
}

/** Reads `schema.json`, `schema.json#/$defs/part` or `module.ts#name`. With a folder, the path is made absolute. */
export function parseReference(text: string, folder?: string): SchemaReference {
  const place = (file: string): string => (folder === undefined ? file : resolve(folder, file));
  const cut = text.lastIndexOf('#');
  if (cut <= 0 || existsSync(place(text))) return { file: place(text) };
  const file = place(text.slice(0, cut));
  // A `#` may also be a part of the name of a file that is not there yet.
  const splits = isModule(file) || isJsonOrYaml(file) || existsSync(file);
  return splits ? { file, part: text.slice(cut + 1) || undefined } : { file: place(text) };
}
