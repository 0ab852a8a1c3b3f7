import { demand } from '../issues/errors.js';
import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { CheckNode } from '../kinds/leaves/check.js';

/** A number as it is written: its digits, times ten to a power. */
function decimal(value: number): [digits: bigint, power: number] {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}

function divides(step: number): (value: number) => boolean {
  const [stepDigits, stepPower] = decimal(step);
  const places = Math.max(-stepPower, 0);
  const scale = Number(`1e${places}`);
  const units = stepPower < 0 ? Number(stepDigits) : step;
  return (value) => {
    /** Below 15 digits a double holds the scaled value exactly, which saves the work in bigints. @shortcut */
    {
      const scaled = Math.round(value * scale);
      if (places <= 22 && Math.abs(scaled) < 1e15) return scaled / scale === value && scaled % units === 0;
    }
    if (!Number.isFinite(value)) return false;
    const [digits, power] = decimal(value);
    const shift = 10n ** BigInt(Math.abs(power - stepPower));
    return (power > stepPower ? (digits * shift) % stepDigits : digits % (stepDigits * shift)) === 0n;
  };
}

/** Exact for decimals as written: 19.99 is a multiple of 0.01. */
export function multipleOf(step: number | bigint, message?: MessageOption): Step {
  demand(step > 0 && (typeof step === 'bigint' || Number.isFinite(step)), 'multipleOf takes a positive number');
  const test: (value: never) => boolean =
    typeof step === 'bigint' ? (value: bigint): boolean => value % step === 0n : divides(step);
  return new CheckNode(
    { rule: 'multipleOf', code: 'not_multiple_of', params: { step }, expected: `a multiple of ${step}`, test },
    message,
  );
}
