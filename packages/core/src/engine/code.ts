/** A piece of generated source. Only the `code` template makes one, so text from outside never becomes source. */
export class Code {
  constructor(
    readonly source: readonly string[],
    readonly holes: readonly unknown[],
  ) {}
}

/** Builds source. A hole that is not itself `Code` enters as a quoted literal or as a bound constant. */
export function code(source: TemplateStringsArray, ...holes: unknown[]): Code {
  return new Code(source, holes);
}

/** Joins pieces or values, with commas unless told otherwise. */
export function join(pieces: readonly unknown[], separator: Code = code`, `): Code {
  return new Code(
    [],
    pieces.flatMap((piece, index) => (index ? [separator, piece] : [piece])),
  );
}

/** The numbered local variable. */
export function variable(index: number): Code {
  return new Code([`v${index}`], []);
}

/** The text of a piece. Values that have no literal are named by their place in `constants`. */
export function render(piece: unknown, constants: unknown[]): string {
  if (piece instanceof Code) {
    const { source, holes } = piece;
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
