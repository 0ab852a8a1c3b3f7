import fc from 'fast-check';
import { paramsOf, type Checks } from './limits.js';
import type { Sources } from './place.js';

/** How far values reach from their only bound, or from zero. */
const REACH = 10_000;

/** Whole numbers within bounds that need not be whole, or nothing if there are none. */
function wholes(low: number, high: number): fc.Arbitrary<number> | undefined {
  const [min, max] = [Math.ceil(low) + 0, Math.floor(high) + 0];
  if (!(min <= max)) return undefined;
  if (Number.isSafeInteger(min) && Number.isSafeInteger(max)) return fc.integer({ min, max });
  return fc.double({ min, max, noNaN: true, noDefaultInfinity: true }).map(Math.round);
}

function range(checks: Checks, step: number): [low: number, high: number] {
  const limits = (name: string): number[] => paramsOf<number>(checks, name, name).map(Number).filter(Number.isFinite);
  const [low, high] = [Math.max(...limits('min')), Math.min(...limits('max'))];
  const reach = (from: number): number => Math.max(REACH, 100 * step, Math.abs(from));
  const finite = (value: number): number => Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE));
  return [
    low > -Infinity ? low : finite(Math.min(high, 0) - reach(Math.min(high, 0))),
    high < Infinity ? high : finite(Math.max(low, 0) + reach(Math.max(low, 0))),
  ];
}

/** An exclusive bound is treated as any other: the schema refuses the one value on it. */
export function numbers(checks: Checks, whole: boolean): Sources {
  const steps = paramsOf<number>(checks, 'multipleOf', 'step');
  const common = steps.length > 1 ? [steps.reduce((product, step) => product * step)] : [];
  const [low, high] = range(checks, Math.max(0, ...common, ...steps));
  const multiples = (step: number): fc.Arbitrary<number> | undefined =>
    wholes(low / step - 1e-9, high / step + 1e-9)?.map((count) =>
      // In binary, 3 times 0.1 is not 0.3.
      Number.isInteger(step) ? count * step : Number((count * step).toPrecision(15)),
    );
  const usual = steps.length
    ? [...common, ...steps].map(multiples)
    : whole || high - low < 0.1
      ? []
      : [multiples(0.01)];
  const any = whole || low > high ? [] : [fc.double({ min: low, max: high, noNaN: true })];
  return [...usual, ...any, wholes(low, high)].filter((source) => source !== undefined);
}

export function bigints(checks: Checks): Sources {
  const limits = (name: string): bigint[] =>
    paramsOf<bigint | number>(checks, name, name)
      .filter((limit) => typeof limit === 'bigint' || Number.isFinite(limit))
      .map((limit) => (typeof limit === 'bigint' ? limit : BigInt(Math.round(limit))))
      .sort((a, b) => (a < b ? -1 : 1));
  const steps = paramsOf<bigint | number>(checks, 'multipleOf', 'step').map(BigInt);
  const [low, high] = [limits('min').at(-1), limits('max')[0]];
  return [...new Set([steps.reduce((product, step) => product * step, 1n), ...steps])].flatMap((step) => {
    const reach = BigInt(REACH) * step;
    const min = (low ?? (high !== undefined && high < 0n ? high : 0n) - reach) / step;
    const max = (high ?? (low !== undefined && low > 0n ? low : 0n) + reach) / step;
    return min <= max ? [fc.bigInt({ min, max }).map((count) => count * step)] : [];
  });
}
