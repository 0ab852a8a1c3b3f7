import { visit } from 'jsonc-parser';
import type { Span } from '../fault.js';
import type { Place } from '../place.js';

/** Finds its children when they are first asked for, so a large file never gets a whole syntax tree. */
class JsonPlace implements Place {
  private found: Map<string, Place> | undefined;

  constructor(
    private readonly text: string,
    readonly start: number,
    readonly end: number,
    readonly key: Span | undefined,
  ) {}

  get children(): Map<string, Place> {
    return (this.found ??= placesAt(1, this.text, this));
  }
}

/** The values that are `level` levels down in a stretch of valid JSON. */
function placesAt(level: number, text: string, { start: base, end }: Span): Map<string, Place> {
  const places = new Map<string, Place>();
  let depth = 0;
  let opened = 0;
  let name: string | undefined;
  let key: Span | undefined;

  function add(from: number, to: number): void {
    if (depth === level) places.set(name ?? String(places.size), new JsonPlace(text, base + from, base + to, key));
  }

  function enter(at: number): void {
    if (depth++ === level) opened = at;
  }

  function leave(at: number): void {
    depth--;
    add(opened, at + 1);
  }

  visit(
    text.slice(base, end),
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (property, at, length) => {
        if (depth !== level) return;
        name = property;
        key = { start: base + at, end: base + at + length };
      },
      onLiteralValue: (_value, at, length) => {
        add(at, at + length);
      },
    },
    { allowTrailingComma: true },
  );
  return places;
}

export function rootPlace(text: string): Place {
  return placesAt(0, text, { start: 0, end: text.length }).get('0')!;
}
