import { didYouMean, problem, readProperty, suggest, type Bag, type Code, type Run } from '@kit/core/internal';
import type { VerdictWriter } from '../verdict/writer.js';
import type { Keyword } from './keyword.js';

/** The schema of a key's value. `false` forbids the key. */
export type Slot = Keyword | false;

/** Judges the value of one key, and returns its output. `known` are the keys to suggest in place of a forbidden one. */
export function judgeKey(
  slot: Slot,
  input: Bag,
  key: string,
  value: unknown,
  run: Run,
  known: Iterable<string> = [],
): unknown {
  const mark = run.count;
  const output = slot ? slot.run(value, run, input) : value;
  if (!slot) {
    const suggestion = suggest(
      key,
      [...known].filter((name) => readProperty(input, name) === undefined),
    );
    const text = `Unknown key${suggestion === undefined ? '' : didYouMean(suggestion)}`;
    run.add(problem('unknown_key', text, suggestion === undefined ? { key } : { key, suggestion }), value);
  }
  if (run.count !== mark) run.nest(mark, [key]);
  return output;
}

/** Writes the verdict on a value that is present. */
export function emitSlot(writer: VerdictWriter, slot: Slot | undefined, value: Code): void {
  if (slot) slot.emitVerdict(writer, value);
  else if (slot === false) writer.fail();
}
