const CODE = Symbol.for('kit.code');

/** A piece of generated source. Only the `code` template makes one, so text from outside never becomes source. */
export interface Code {
  /** The source between the holes. */
  readonly [CODE]: readonly string[];
  /** A variable has none. */
  readonly holes?: readonly unknown[];
}

function isCode(piece: unknown): piece is Code {
  return Array.isArray((piece as Partial<Code> | undefined)?.[CODE]);
}

/** Builds source. A hole that is not itself `Code` enters as a quoted literal or as a bound constant. */
export function code(source: TemplateStringsArray, ...holes: unknown[]): Code {
  return { [CODE]: source, holes };
}

/** Joins pieces or values, with commas unless told otherwise. */
export function join(pieces: readonly unknown[], separator: Code = code`, `): Code {
  return { [CODE]: [], holes: pieces.flatMap((piece, index) => (index ? [separator, piece] : [piece])) };
}

/** A variable with a name of our own making. */
export function variable(name: `v${number}` | `kit${number}` | 'input' | 'parent'): Code {
  return { [CODE]: [name] };
}

/** The variables that a piece reads. */
export function variablesIn(piece: unknown): Code[] {
  return isCode(piece) ? (piece.holes?.flatMap(variablesIn) ?? [piece]) : [];
}

/** The text of a piece. Values that have no literal are named by their place in `constants`. */
export function render(piece: unknown, constants: unknown[]): string {
  if (isCode(piece)) {
    const { [CODE]: source, holes = [] } = piece;
    return holes.reduce<string>(
      (text, hole, index) => text + render(hole, constants) + (source[index + 1] ?? ''),
      source[0] ?? '',
    );
  }
  if (typeof piece === 'string') return JSON.stringify(piece);
  if (piece == null || typeof piece === 'boolean' || (typeof piece === 'number' && !Object.is(piece, -0)))
    return String(piece);
  const index = constants.indexOf(piece);
  return `c${index < 0 ? constants.push(piece) - 1 : index}`;
}
