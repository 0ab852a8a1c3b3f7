import { damageFaults, decode, detectEncoding, type Decoded, type Encoding } from './encoding.js';
import { asFault, emptyFile, Fault } from './fault.js';
import type { Format } from './format.js';
import { frontMatterOf } from './front-matter.js';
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

/** A file without front matter has no keys, as for the tools that read it. The rest of the file may hold anything. */
async function readMarkdown(text: string, [damage]: readonly Fault[]): Promise<(Reading | Fault)[]> {
  const matter = frontMatterOf(text);
  if (damage && matter && damage.span.start < matter.text.length) return [damage];
  const results = matter?.text.trim() ? [...(await read(matter.text, matter.format))] : [];
  return results.length > 0 ? results : [{ value: {}, place: () => ({ start: 0, end: 0 }) }];
}

async function parseText(
  { text, damage }: Decoded,
  encoding: Encoding,
  format: Format | 'json5' | 'markdown',
): Promise<Required<Source>> {
  const passage = new Passage(text);
  const faults = damageFaults(damage, encoding, text.length - passage.text.length);
  try {
    if (format === 'jsonl') {
      const spread = spreadValue(passage.text);
      if (spread instanceof Fault) throw spread;
      readLines(passage, faults);
    } else if (faults[0] && format !== 'markdown') passage.fail(faults[0]);
    // A blank TOML, .env or Markdown file is a table without keys.
    else if (passage.text.trim() !== '' || ['toml', 'env', 'markdown'].includes(format)) {
      const { text } = passage;
      for (const result of await (format === 'markdown' ? readMarkdown(text, faults) : read(text, format))) {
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
export async function parseSource(
  input: string | Uint8Array,
  format: Format | 'json5' | 'markdown',
): Promise<Required<Source>> {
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
