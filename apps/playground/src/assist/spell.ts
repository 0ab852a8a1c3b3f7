import type { DataFormat } from '@kit/project';

/** Words that some version of YAML reads as something other than text when they stand bare. */
const RESERVED = /^(?:true|false|null|yes|no|on|off|y|n)$/i;

function mayStandBare(text: string, format: DataFormat, role: 'key' | 'value'): boolean {
  if (format === 'yaml') return /^[a-z_][\w./-]*$/i.test(text) && !RESERVED.test(text);
  if (format === 'env') return /^[\w./-]+$/.test(text);
  if (role === 'value') return false;
  return format === 'toml' ? /^[\w-]+$/.test(text) : format === 'json5' && /^[a-z_$][\w$]*$/i.test(text);
}

/** Writes a string as a key or a value, with the quote that the user began with where that is safe. */
export function spell(text: string, format: DataFormat, role: 'key' | 'value', quote: string): string {
  if (quote === "'" && !/^json[cl]?$/.test(format) && /^[ -&(-[\]-~]*$/.test(text)) return `'${text}'`;
  if (quote === '' && mayStandBare(text, format, role)) return text;
  // JSON's escapes mean the same in YAML and TOML, which also forbid some characters that JSON leaves as they are.
  return JSON.stringify(text).replace(
    /[\x7f-\x9f\u2028\u2029]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
