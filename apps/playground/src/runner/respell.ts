/** Words that YAML reads as something other than text when they stand bare. */
const RESERVED = /^(?:true|false|null|yes|no|on|off|y|n)$/i;

/** Writes a string in place of a key or a value of a data file, quoted as the old one was where that is safe. */
export function respell(old: string, text: string): string {
  if (old.startsWith("'") && /^[ -&(-~]*$/.test(text)) return `'${text}'`;
  if (!/^["']/.test(old) && /^[a-z_][\w-]*$/i.test(text) && !RESERVED.test(text)) return text;
  // JSON's escapes mean the same in YAML and TOML.
  return JSON.stringify(text);
}
