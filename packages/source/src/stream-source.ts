import { joinBytes } from './bytes.js';
import { damageFaults, decode } from './encoding.js';
import { asFault, emptyFile, Fault } from './fault.js';
import type { Format } from './format.js';
import { lineBlocks, type Block } from './json/line-blocks.js';
import { readLines } from './json/read-lines.js';
import { spreadValue } from './json/spread-value.js';
import { demandFormat, MAX_SIZE } from './limits.js';
import { parseSource } from './parse-source.js';
import { Passage, refusal } from './passage.js';
import type { Source } from './source.js';

/** How much is held back, at most, to see the line after a first one that leaves a bracket open. */
const MAX_HELD = 2 ** 16;

/** Joins the first blocks until they show whether the file is JSON Lines, or one value spread over several lines. */
async function* joinFirstBlocks(blocks: AsyncIterable<Block>): AsyncGenerator<Block, void> {
  let held: Block | undefined;
  let judged = false;
  for await (const [bytes, encoding] of blocks) {
    held = [held ? joinBytes([held[0], bytes]) : bytes, encoding];
    judged ||= held[0].length > MAX_HELD || spreadValue(new Passage(decode(...held).text).text) !== 'undecided';
    if (!judged) continue;
    yield held;
    held = undefined;
  }
  if (held) yield held;
}

async function* streamLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Required<Source>, void> {
  let offset = 0;
  let line = 1;
  let empty = true;
  let warned = false;
  try {
    for await (const [bytes, encoding] of joinFirstBlocks(lineBlocks(chunks))) {
      const { text, damage } = decode(bytes, encoding);
      const passage = new Passage(text, offset, line);
      const spread = empty && spreadValue(passage.text);
      if (spread instanceof Fault) {
        passage.fail(spread);
        yield passage;
        return;
      }
      const faults = damageFaults(damage, encoding, text.length - passage.text.length);
      line += readLines(passage, faults);
      offset += text.length;
      if (passage.documents.length + passage.errors.length === 0) continue;
      empty = false;
      if (warned) passage.warnings.length = 0;
      warned ||= passage.warnings.length > 0;
      yield passage;
    }
    if (empty) yield refusal(emptyFile());
  } catch (error) {
    yield refusal(asFault(error), offset, line);
  }
}

/**
 * Reads a file from a stream of bytes. JSON Lines comes as many sources, a run of lines each, so its size is not
 * limited. Any other format comes as one, and the reading stops as soon as the file proves too large.
 */
export async function* streamSource(
  chunks: AsyncIterable<Uint8Array>,
  format: Format | 'json5' | 'markdown',
): AsyncGenerator<Required<Source>, void> {
  demandFormat(format);
  if (format === 'jsonl') {
    yield* streamLines(chunks);
    return;
  }
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    size += chunk.length;
    if (size > MAX_SIZE[format]) break;
  }
  yield await parseSource(joinBytes(held), format);
}
