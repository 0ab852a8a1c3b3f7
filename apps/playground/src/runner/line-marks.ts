// A value that is no error has no stack, and nor has a wait. So the user's code is compiled to say where each is.
import { types } from 'node:util';
import type { Place } from '../protocol.js';

/** As much of Babel as the plugin needs. */
interface Babel {
  readonly types: Record<'identifier' | 'valueToNode' | 'callExpression', (...args: unknown[]) => unknown>;
}

interface Marked {
  readonly node: { argument: unknown; readonly loc?: { start: { line: number } } | null };
}

let thrown: { readonly value: unknown; readonly place: Place } | undefined;
const waiting = new Set<Place>();

const MARKS = {
  __kitThrows(value: unknown, file: string, line: number): unknown {
    thrown = { value, place: { file, line } };
    return value;
  },
  __kitAwaits(value: unknown, file: string, line: number): unknown {
    if (!types.isPromise(value)) return value;
    const place = { file, line };
    const settle = (): boolean => waiting.delete(place);
    waiting.add(place);
    value.then(settle, settle);
    return value;
  },
};

/** A Babel plugin that hands the operand of each `throw` and `await` to a mark. */
export function lineMarks({ types: make }: Babel): object {
  Object.assign(globalThis, MARKS);
  // All at once, before the loader's own plugins turn imports into waits.
  const Program = (program: { traverse: (visitor: object) => void }): void => {
    const mark = (name: keyof typeof MARKS, { node }: Marked): void => {
      if (!node.loc) return;
      const place = [make.identifier('__filename'), make.valueToNode(node.loc.start.line)];
      node.argument = make.callExpression(make.identifier(name), [node.argument, ...place]);
    };
    program.traverse({
      ThrowStatement: mark.bind(undefined, '__kitThrows'),
      AwaitExpression: mark.bind(undefined, '__kitAwaits'),
    });
  };
  return { visitor: { Program } };
}

/** Where this value was thrown, if that was the last throw. */
export function placesOfThrow(value: unknown): Place[] {
  return thrown && Object.is(thrown.value, value) ? [thrown.place] : [];
}

/** The waits that have not ended, the latest first. */
export function placesOfWaits(): Place[] {
  return [...waiting].reverse();
}
