// Each bound of the shop's schemas has a value here on it, and one just past it.
const NUMBERS = [-1, -0.5, 0, 0.5, 1, 99, 100, 101, 399, 400, 599, 600, 65535, 65536];
const TEXTS = [1, 2, 3, 9, 10, 11, 80, 81, 200, 201].map((length) => '?'.repeat(length));
const OTHERS = [undefined, null, true, false, NaN, '', ' ', 'x', [], {}];

function resized(list: readonly unknown[]): unknown[][] {
  return [2, 3, 4, 5, 6].map((length) => Array.from({ length }, (_, at) => list[at % list.length]));
}

/** Copies of a value with one part replaced, removed or added. Most are invalid. */
export function* damaged(value: unknown): Generator {
  yield* [...OTHERS, ...NUMBERS, ...TEXTS];
  if (Array.isArray(value)) {
    yield* resized(value);
    for (const [at, item] of value.entries()) for (const part of damaged(item)) yield value.with(at, part);
  } else if (value instanceof URLSearchParams) {
    for (const key of value.keys()) yield new URLSearchParams([...value].filter(([other]) => other !== key));
  } else if (typeof value === 'object' && value) {
    const entries = Object.entries(value);
    yield { ...value, extra: 1 };
    for (const [key, field] of entries) {
      yield Object.fromEntries(entries.filter(([other]) => other !== key));
      for (const part of damaged(field)) yield { ...value, [key]: part };
    }
  }
}
