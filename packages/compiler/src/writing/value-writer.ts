import { Generated, isPart } from '../reading/generated.js';
import { isNode } from '../reading/nodes.js';
import { isKits } from '../reading/origin.js';
import { FlatRun } from '../runtime/flat-run.js';
import { Unwritable } from '../unwritable.js';
import { functionText } from './functions.js';
import { generatedText, runOf } from './generated-code.js';
import { Graph } from './graph.js';
import { literalOf, quoted } from './literals.js';
import { objectText } from './objects.js';
import { pureCall, type Piece, type Text } from './piece.js';
import { isRunClass } from './runs.js';
import { plainExpectation } from './stand-ins.js';
import { Call, type Reference, type Writer } from './writer.js';

function hintFor(value: unknown): string {
  if (value instanceof Generated) return 'check';
  if (value instanceof Call) return value.callee.name;
  if (typeof value === 'function') return value.name.replace(/^bound /, '');
  return isNode(value) ? value.constructor.name : 'data';
}

/** Writes any value that generated code is bound to: as data, or as a copy of what Kit has made it from. */
export class ValueWriter implements Writer {
  readonly graph = new Graph();

  constructor(
    /** Whether a `FlatRun` stands for core's `Run`. */
    private readonly flat: boolean,
  ) {}

  value(given: unknown, { later = false, variable }: Reference = {}): Text {
    const value = this.flat && isRunClass(given) ? FlatRun : given;
    return (
      literalOf(value) ??
      this.graph.link(value, variable ?? hintFor(value), later, (piece) =>
        this.fill(value, piece, variable !== undefined),
      )
    );
  }

  private fill(value: unknown, piece: Piece, ours: boolean): Text {
    if (typeof value === 'function') {
      const made = isKits(value) && plainExpectation(value);
      return made ? this.call(made, piece) : functionText(this, value as () => unknown, piece);
    }
    if (value instanceof Generated) return generatedText(this, value, piece);
    if (value instanceof Call) return this.call(value, piece);
    if (isPart(value)) return ['{ run: ', this.value(runOf(value)), ' }'];
    if (typeof value !== 'symbol') return objectText(this, value as object, piece, ours);
    const key = Symbol.keyFor(value);
    if (key === undefined && !ours) throw new Unwritable('holds a symbol');
    piece.shared = key !== undefined;
    return key === undefined ? pureCall('Symbol', []) : pureCall('Symbol.for', [quoted(key)]);
  }

  private call({ callee, values }: Call, piece: Piece): Text {
    const given = values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
    const text = this.value(callee);
    this.graph.early.push(text);
    piece.shared = true;
    return pureCall(
      text,
      // A list of its own is written in place, so that equal calls have equal texts.
      given.map((value) => this.value(Array.isArray(value) ? [...(value as unknown[])] : value)),
    );
  }
}
