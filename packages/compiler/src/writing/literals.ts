/** The globals that a schema may name, as `instanceOf(Map)` does. Their functions and symbols count too. */
const GLOBALS =
  `Object Function Array String Number Boolean BigInt Symbol Math JSON Date RegExp Map Set WeakMap WeakSet Promise
  Error TypeError RangeError SyntaxError ArrayBuffer DataView Uint8Array Int8Array Uint8ClampedArray Uint16Array Int16Array
  Uint32Array Int32Array Float32Array Float64Array BigInt64Array BigUint64Array URL URLSearchParams Blob File`.split(
    /\s+/,
  );

let builtIns: Map<unknown, string> | undefined;

function listBuiltIns(): Map<unknown, string> {
  const names = new Map<unknown, string>();
  for (const name of GLOBALS) {
    const holder = Reflect.get(globalThis, name) as object;
    names.set(holder, name);
    for (const [key, { value }] of Object.entries<{ value?: unknown }>(Object.getOwnPropertyDescriptors(holder)))
      if (typeof value === 'function' || typeof value === 'symbol') names.set(value, `${name}.${key}`);
  }
  return names;
}

/** Whether a text may stand without quotes as a key or as the name of an export. */
export function isName(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A text in quotes. It is also safe inside an HTML script element. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(
    /<(?=[!/])|[\x7f-\x9f\u2028\u2029\p{Bidi_C}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The expression for a value that is the same in every program, if it is one. */
export function literalOf(value: unknown): string | undefined {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return value < 0 ? `(${value}n)` : `${value}n`;
  if (typeof value === 'number') return value < 0 || Object.is(value, -0) ? `(-${-value})` : String(value);
  if (typeof value === 'boolean' || value === null || value === undefined) return String(value);
  return (builtIns ??= listBuiltIns()).get(value);
}
