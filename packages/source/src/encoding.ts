import { Fault } from './fault.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** Text, in which `damage` lists the offsets that stand for bytes with no meaning in the encoding. */
export interface Decoded {
  readonly text: string;
  readonly damage: readonly number[];
}

/** How many bytes `detectEncoding` looks at. */
export const HEAD_SIZE = 4;

/** U+FFFD in each encoding, and which of its bytes is the lowest. */
const REPLACEMENT: Readonly<Record<Encoding, readonly [bytes: number[], lowest: number]>> = {
  'utf-8': [[0xef, 0xbf, 0xbd], 2],
  'utf-16le': [[0xfd, 0xff], 0],
  'utf-16be': [[0xff, 0xfd], 1],
};

function notText(what: string): Fault {
  return new Fault('invalid_encoding', `The file is ${what}`, { start: 0, end: 0 });
}

/** Goes by the byte-order mark, or else by the zero bytes that UTF-16 gives the first ASCII character. */
export function detectEncoding([a, b, c, d]: Uint8Array): Encoding {
  const marked = a === 0xff && b === 0xfe;
  if (a === 0x1f && b === 0x8b) throw notText('compressed with gzip; unpack it first');
  if ((a === 0 && b === 0) || ((marked || b === 0) && c === 0 && d === 0))
    throw notText('UTF-32 or binary; save it as UTF-8');
  if (marked || b === 0) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8';
}

/** A copy in which each U+FFFD that the author wrote is U+FFFC, so that only the decoder's own remain. */
function withoutReplacements(bytes: Uint8Array, encoding: Encoding): Uint8Array {
  const [pattern, lowest] = REPLACEMENT[encoding];
  const copy = Uint8Array.from(bytes);
  for (let at = 0; at < copy.length; at += encoding === 'utf-8' ? 1 : 2) {
    if (copy[at] === pattern[0] && pattern.every((byte, index) => copy[at + index] === byte)) copy[at + lowest]!--;
  }
  return copy;
}

/** Keeps byte-order marks, and lists at most one damaged character for each line. */
export function decode(bytes: Uint8Array, encoding: Encoding): Decoded {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const text = decoder.decode(bytes);
  if (!text.includes('\uFFFD')) return { text, damage: [] };
  const probe = decoder.decode(withoutReplacements(bytes, encoding));
  return { text, damage: Array.from(probe.matchAll(/\uFFFD[^\n\r]*/g), ({ index }) => index) };
}

/** A fault for each damaged character. `skipped` is the number of byte-order marks that the reader does not see. */
export function damageFaults(damage: Decoded['damage'], encoding: Encoding, skipped: number): Fault[] {
  const message =
    encoding === 'utf-8'
      ? 'Not valid UTF-8: the file seems to use a legacy code page such as Windows-1252; save it as UTF-8'
      : 'Not valid UTF-16: a character is incomplete';
  return damage.map((at) => new Fault('invalid_encoding', message, { start: at - skipped, end: at - skipped + 1 }));
}
