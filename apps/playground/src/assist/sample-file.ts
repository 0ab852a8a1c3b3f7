import { isDeepStrictEqual } from 'node:util';
import type { Schema } from '@kit/core';
import { ASYNC, issueLine, isObject, resolveFlags, toNode } from '@kit/core/internal';
import type { DataFormat } from '@kit/project';
import { sample } from '@kit/sample';
import { parseSource } from '@kit/source';
import { dump } from 'js-yaml';
import { stringify } from 'smol-toml';
import type { Answer } from '../protocol.js';

/** A sample may hold what a format cannot, such as `null` in TOML, where the next one does not. */
const MOST_TRIES = 50;

function write(value: unknown, format: DataFormat): string | undefined {
  const asText = (_key: string, part: unknown): unknown => (typeof part === 'bigint' ? String(part) : part);
  const json = JSON.stringify(value, asText, 2) as string | undefined;
  if (json === undefined) return undefined;
  if (format === 'yaml') return dump(JSON.parse(json), { lineWidth: -1 });
  if (format !== 'toml') return `${json}\n`;
  try {
    return isObject(value) ? stringify(JSON.parse(json)) : undefined;
  } catch {
    return undefined;
  }
}

/** Why what was read back from a sample's text will not do. Async checks may reach a server, so they are not run. */
function faultOf(schema: Schema, made: unknown, read: unknown): string | undefined {
  if (isDeepStrictEqual(made, read)) return undefined;
  if (resolveFlags(toNode(schema)) & ASYNC) return '';
  const result = schema.validate(read);
  return result.ok ? undefined : ` ${issueLine(result.issues[0]!)}`;
}

/** The text of a playground's data file that is valid as it is read back. */
export async function sampleFile(schema: Schema, format: DataFormat): Promise<Answer> {
  let reason = '';
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const made = sample(schema, { skipAsync: true });
    const text = write(made, format);
    const document = text === undefined ? undefined : (await parseSource(text, format)).documents[0];
    if (text === undefined || !document) continue;
    const fault = faultOf(schema, made, document.value);
    if (fault === undefined) return { sample: text };
    reason = fault;
  }
  return { failure: { message: `Found no valid data that ${format.toUpperCase()} can hold.${reason}` } };
}
