import { joinBytes } from '../bytes.js';
import { detectEncoding, HEAD_SIZE, type Encoding } from '../encoding.js';
import { MAX_SIZE, tooLarge } from '../limits.js';

export type Block = [bytes: Uint8Array, encoding: Encoding];

const LF = 0x0a;
const CR = 0x0d;

/** Where the last whole line ends, or 0. A carriage return at the very end may yet get its line feed. */
function endOfLines(bytes: Uint8Array, encoding: Encoding): number {
  const width = encoding === 'utf-8' ? 1 : 2;
  const low = encoding === 'utf-16be' ? 1 : 0;
  const last = bytes.length - (bytes.length % width) - width;
  for (let at = last; at >= 0; at -= width) {
    const byte = bytes[at + low];
    const breaks = byte === LF || (byte === CR && at < last);
    if (breaks && (width === 1 || bytes[at + 1 - low] === 0)) return at + width;
  }
  return 0;
}

/** Cuts a stream of bytes anew, into blocks of whole lines. */
export async function* lineBlocks(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Block, void> {
  let held: Uint8Array[] = [];
  let size = 0;
  let encoding: Encoding | undefined;
  for await (const chunk of chunks) {
    held.push(chunk);
    size += chunk.length;
    if (!encoding && size < HEAD_SIZE) continue;
    encoding ??= detectEncoding(joinBytes(held));
    if (chunk.includes(LF) || chunk.includes(CR)) {
      const bytes = joinBytes(held);
      const end = endOfLines(bytes, encoding);
      if (end > 0) yield [bytes.subarray(0, end), encoding];
      held = [bytes.subarray(end)];
      size -= end;
    }
    if (size > MAX_SIZE.jsonl) throw tooLarge('jsonl');
  }
  const rest = joinBytes(held);
  yield [rest, encoding ?? detectEncoding(rest)];
}
