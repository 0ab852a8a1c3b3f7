import { damageFaults, decode, detectEncoding, type Decoded, type Encoding } from './encoding.js';
import { asFault, emptyFile, Fault } from './fault.js';
import type { Format } from './format.js';
import { readLines } from './json/read-lines.js';
import { mayLoseDigits, readJson } from './json/read-json.js';
import { spreadValue } from './json/spread-value.js';
import { demandFormat, MAX_SIZE, tooLarge } from './limits.js';
import { Passage, refusal } from './passage.js';
import type { Reading } from './place.js';
import type { Source } from './source.js';

/** The heavier parsers are loaded when a file needs them. */
async function read(text: string, format: Exclude<Format, 'jsonl'> | 'json5'): Promise<Iterable<Reading | Fault>> {
  switch (format) {
    case 'json':
    case 'jsonc':
      return [readJson(text, format === 'jsonc', mayLoseDigits(text))];
    case 'json5':
      return [(await import('./json/read-json5.js')).readJson5(text)];
    case 'yaml':
      return (await import('./yaml/read-yaml.js')).readYaml(text);
    case 'toml':
      return [(await import('./toml/read-toml.js')).readToml(text)];
    case 'env':
      return [(await import('./env/read-env.js')).readEnv(text)];
  }
}

async function parseText(
  { text, damage }: Decoded,
  encoding: Encoding,
  format: Format | 'json5',
): Promise<Required<Source>> {
  const passage = new Passage(text);
  const faults = damageFaults(damage, encoding, text.length - passage.text.length);
  try {
    if (format === 'jsonl') {
      const spread = spreadValue(passage.text);
      if (spread instanceof Fault) throw spread;
      readLines(passage, faults);
    } else if (faults[0]) passage.fail(faults[0]);
    // A blank TOML or .env file is a table without keys.
    else if (passage.text.trim() !== '' || format === 'toml' || format === 'env') {
      for (const result of await read(passage.text, format)) {
        if (result instanceof Fault) passage.fail(result);
        else passage.add(result);
      }
    }
  } catch (error) {
    passage.fail(asFault(error));
  }
  if (passage.documents.length + passage.errors.length === 0) passage.fail(emptyFile());
  return passage;
}

/** Reads a whole file, given as text or as bytes. What is wrong with it comes back in `errors`, never as an exception. */
export async function parseSource(input: string | Uint8Array, format: Format | 'json5'): Promise<Required<Source>> {
  demandFormat(format);
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) throw new TypeError('Expected a string or a Uint8Array');
  try {
    // All of it is in memory here, so JSON Lines is held to JSON's limit.
    const limited = format === 'jsonl' ? 'json' : format;
    if (input.length > MAX_SIZE[limited]) throw tooLarge(limited);
    if (typeof input === 'string') return await parseText({ text: input, damage: [] }, 'utf-8', format);
    const encoding = detectEncoding(input);
    return await parseText(decode(input, encoding), encoding, format);
  } catch (error) {
    return refusal(asFault(error));
  }
}
