// Bootstring with the parameters of RFC 3492.
const BASE = 36;

function threshold(position: number, bias: number): number {
  return Math.min(Math.max(position - bias, 1), 26);
}

function adapt(delta: number, points: number, first: boolean): number {
  let rest = Math.floor(delta / (first ? 700 : 2));
  let bias = 0;
  for (rest += Math.floor(rest / points); rest > 455; bias += BASE) rest = Math.floor(rest / (BASE - 1));
  return bias + Math.floor((BASE * rest) / (rest + 38));
}

/** The text that a lower-case label stands for, without its `xn--`, or nothing if it stands for none. */
export function decodePunycode(label: string): string | undefined {
  const cut = label.lastIndexOf('-');
  const points = Array.from(label.slice(0, Math.max(cut, 0)));
  let [point, place, bias] = [128, 0, 72];
  for (let at = cut > 0 ? cut + 1 : 0; at < label.length; place++) {
    const start = place;
    for (let weight = 1, position = BASE; ; position += BASE) {
      const digit = (parseInt(label[at++] ?? '', BASE) + 26) % BASE;
      if (Number.isNaN(digit)) return undefined;
      place += digit * weight;
      if (digit < threshold(position, bias)) break;
      weight *= BASE - threshold(position, bias);
    }
    bias = adapt(place - start, points.length + 1, start === 0);
    point += Math.floor(place / (points.length + 1));
    place %= points.length + 1;
    if (point > 0x10ffff) return undefined;
    points.splice(place, 0, String.fromCodePoint(point));
  }
  return points.join('');
}

/** How long the encoded form of a label is, without its `xn--`. */
export function punycodeLength(label: string): number {
  const points = Array.from(label, (character) => character.codePointAt(0)!);
  const basic = points.filter((point) => point < 128).length;
  let [length, done, previous, delta, bias] = [basic && basic + 1, basic, 128, 0, 72];
  for (const next of [...new Set(points.filter((point) => point >= 128))].sort((a, b) => a - b)) {
    delta += (next - previous) * (done + 1);
    for (const point of points) {
      if (point < next) delta++;
      if (point !== next) continue;
      for (let rest = delta, position = BASE; ; position += BASE) {
        const least = threshold(position, bias);
        length++;
        if (rest < least) break;
        rest = Math.floor((rest - least) / (BASE - least));
      }
      bias = adapt(delta, done + 1, done === basic);
      [delta, done] = [0, done + 1];
    }
    [delta, previous] = [delta + 1, next + 1];
  }
  return length;
}
