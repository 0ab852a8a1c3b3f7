import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A real JSON Schema, with the files that its authors call valid and invalid. */
export interface Stored {
  readonly document: object;
  readonly valid: unknown[];
  readonly invalid: unknown[];
}

/** The schemas in a data folder. */
export function storedNames(data: string): string[] {
  const folder = join(data, 'schemastore');
  return existsSync(folder) ? readdirSync(folder).filter((name) => existsSync(join(folder, name, 'schema.json'))) : [];
}

async function readAll(folder: string): Promise<unknown[]> {
  const [{ parse: yaml }, { parse: toml }] = await Promise.all([import('yaml'), import('smol-toml')]);
  return (existsSync(folder) ? readdirSync(folder) : []).map((file): unknown => {
    const text = readFileSync(join(folder, file), 'utf8');
    if (file.endsWith('.json')) return JSON.parse(text);
    return JSON.parse(JSON.stringify(file.endsWith('.toml') ? toml(text) : yaml(text, { merge: true })));
  });
}

export async function readStored(data: string, name: string): Promise<Stored> {
  const folder = join(data, 'schemastore', name);
  return {
    document: JSON.parse(readFileSync(join(folder, 'schema.json'), 'utf8')) as object,
    valid: await readAll(join(folder, 'valid')),
    invalid: await readAll(join(folder, 'invalid')),
  };
}
