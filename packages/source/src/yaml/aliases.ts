import { Fault, syntaxFault, type Span } from '../fault.js';
import { MAX_ALIASED, MAX_ALIASED_LENGTH } from '../limits.js';

/** A value with an anchor. The figures count what aliases within it stand for, which the text does not show. */
export interface Anchored {
  readonly node: number;
  readonly value: unknown;
  /** A scalar as it is written, for an alias that is a key. */
  readonly text: string | undefined;
  readonly size: number;
  readonly length: number;
  readonly height: number;
}

/** The anchors of the document in hand, and what the aliases of the whole file stand for. */
export class Aliases {
  /** An anchor maps to `undefined` while its own value is being built. */
  readonly anchors = new Map<string, Anchored | undefined>();
  #size = 0;
  #length = 0;

  follow(name: string, span: Span): Anchored {
    const target = this.anchors.get(name);
    if (!target) {
      const reason = this.anchors.has(name) ? 'is inside the value that it stands for' : 'has no anchor before it';
      throw syntaxFault(`The alias ${reason}; text that starts with * needs quotes`, span.start, span.end);
    }
    if ((this.#size += target.size) > MAX_ALIASED) throw overBudget(MAX_ALIASED, 'values', span);
    if ((this.#length += target.length) > MAX_ALIASED_LENGTH) throw overBudget(MAX_ALIASED_LENGTH, 'characters', span);
    return target;
  }
}

function overBudget(limit: number, unit: string, span: Span): Fault {
  return new Fault('too_large', `Aliases stand for more than ${limit.toLocaleString('en')} ${unit}`, span);
}
