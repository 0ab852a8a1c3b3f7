function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/**
 * Text that a terminal shows as it is. Control characters become escapes, and so does the bracket of `##[`, which
 * starts a command in the logs of CI services. The escapes are also valid inside a JSON string.
 */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_C}\u2028\u2029]|(?<=##(?:vso)?)\[/gu, escape);
}

/** A file's name for the start of a line, where `::` would start a workflow command. */
export function printableName(file: string): string {
  return printable(/^\s*::/.test(file) ? `./${file}` : file);
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
