import type { Link, Piece, Text } from './piece.js';

/** Properties that the language or the user reads. */
const ALWAYS_READ = ['name', 'message', 'issues', 'toString'];

/**
 * The pieces of one output. It shakes out what is not needed: a member of one of Kit's classes is written
 * only once some function that is written reads a property of that name.
 */
export class Graph {
  /** Functions that run as the module loads, and must therefore be whole by then. */
  readonly early: Text[] = [];
  private readonly pieces = new Map<unknown, Piece>();
  /** The names of the properties that written code reads. */
  readonly read = new Set(ALWAYS_READ);
  private readonly waiting = new Map<string, (() => void)[]>();
  private readonly work: (() => void)[] = [];

  /** The piece for a key. A new one is filled in by `settle`. */
  link(key: unknown, hint: string, later: boolean, fill: (piece: Piece) => Text): Link {
    let to = this.pieces.get(key);
    if (!to) {
      const piece: Piece = { hint: hint.replace(/\W|\d$/g, '') || 'value', text: '' };
      this.pieces.set(key, (to = piece));
      this.work.push(() => (piece.text = fill(piece)));
    }
    return { to, later };
  }

  /** Says that written code reads a property. */
  reads(name: string): void {
    this.read.add(name);
    for (const step of this.waiting.get(name) ?? []) this.work.push(step);
    this.waiting.delete(name);
  }

  /** Text that stays empty until written code reads a property. */
  ifRead(name: string, write: () => Text): Text {
    const slot: Text[] = [];
    const step = (): void => void slot.push(write());
    if (this.read.has(name)) this.work.push(step);
    else if (!this.waiting.get(name)?.push(step)) this.waiting.set(name, [step]);
    return slot;
  }

  /** Fills in every piece, and those that they lead to. */
  settle(): void {
    for (const step of this.work) step();
    this.work.length = 0;
  }
}
