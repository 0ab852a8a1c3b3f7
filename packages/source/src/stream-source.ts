import { joinBytes } from './bytes.js';
import { damaged, decode } from './encoding.js';
import { asFault, emptyFile } from './fault.js';
import type { Format } from './format.js';
import { lineBlocks } from './json/line-blocks.js';
import { readLines } from './json/read-lines.js';
import { demandFormat, MAX_SIZE } from './limits.js';
import { parseSource, refusal } from './parse-source.js';
import { Passage } from './passage.js';
import type { Source } from './source.js';

async function* streamLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Source, void> {
  let offset = 0;
  let line = 1;
  let empty = true;
  try {
    for await (const [bytes, encoding] of lineBlocks(chunks)) {
      const { text, damage } = decode(bytes, encoding);
      const passage = new Passage(text, offset, line);
      const faults = damage.map((at) => damaged(encoding, at - (text.length - passage.text.length)));
      line += readLines(passage, faults);
      offset += text.length;
      if (passage.documents.length + passage.errors.length === 0) continue;
      empty = false;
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
export async function* streamSource(chunks: AsyncIterable<Uint8Array>, format: Format): AsyncGenerator<Source, void> {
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
