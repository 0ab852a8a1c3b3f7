import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSource } from '@kit/source';
import { isRead, judgeCases, type Departure, type ParserCase } from './parser-cases.js';
import type { Tally } from './tally.js';

const DEPARTURES: readonly Departure[] = [
  {
    reason: 'a carriage return alone ends a line',
    cases: [
      'invalid/control/bare-cr',
      'invalid/control/comment-cr',
      'invalid/control/multi-cr',
      'invalid/control/rawmulti-cr',
    ],
    holds: isRead,
  },
  {
    reason: 'a file may start with several byte-order marks',
    cases: ['invalid/encoding/bom-not-at-start-02', 'invalid/encoding/bom-not-at-start-03'],
    holds: isRead,
  },
  {
    reason: 'UTF-16 is read',
    cases: ['invalid/encoding/utf16-bom', 'invalid/encoding/utf16-comment', 'invalid/encoding/utf16-key'],
    holds: isRead,
  },
];

/** The suite pads a fraction of a second to three digits, and Kit keeps it as written. */
function unpadded(text: string): string {
  return /\d\d:\d\d:\d\d\.\d+(?:Z|[-+]\d\d:\d\d)?$/.test(text) ? text.replace(/(\.\d{1,2}?)0{1,2}(?!\d)/, '$1') : text;
}

/** The suite writes each scalar as `{ type, value }`, both text. */
function untagged(tagged: unknown, written: string): unknown {
  if (Array.isArray(tagged)) return tagged.map((item) => untagged(item, written));
  const { type, value } = tagged as Record<string, unknown>;
  if (typeof type !== 'string' || typeof value !== 'string')
    return Object.fromEntries(Object.entries(tagged as object).map(([key, item]) => [key, untagged(item, written)]));
  if (type === 'integer' || type === 'float') return Number(value.replace('inf', 'Infinity'));
  if (type === 'bool') return value === 'true';
  return type === 'string' || written.includes(/\.\d+/.exec(value)?.[0] ?? '') ? value : unpadded(value);
}

/** Judges the cases that toml-test lists for TOML 1.1, and the valid ones for 1.0. */
export async function judgeTomlSuite(root: string): Promise<Tally[]> {
  const listed = (version: string): string[] => readFileSync(join(root, `files-toml-${version}`), 'utf8').split('\n');
  const files = new Set([...listed('1.1.0'), ...listed('1.0.0').filter((file) => file.startsWith('valid/'))]);
  const cases: ParserCase[] = [];
  for (const file of files) {
    if (!file.endsWith('.toml')) continue;
    const name = file.slice(0, -'.toml'.length);
    const bytes = readFileSync(join(root, file));
    const valid = name.startsWith('valid/');
    const expected = valid
      ? [untagged(JSON.parse(readFileSync(join(root, `${name}.json`), 'utf8')), bytes.toString())]
      : undefined;
    cases.push({ name, source: await parseSource(bytes, 'toml'), valid, expected });
  }
  return judgeCases('TOML', cases, DEPARTURES);
}
