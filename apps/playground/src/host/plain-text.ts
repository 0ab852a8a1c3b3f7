// VS Code reads markup in most places that show text. These keep a user's text from being read so.

/** Markdown that shows the text as it is, and still wraps: VS Code's own `appendText` makes all spaces non-breaking. */
export function asMarkdown(text: string): string {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim().replace(/[!-/:-@[-`{-~]/g, '\\$&'));
  return lines.join('  \n');
}

/** For a label, where `$(name)` would become an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '$\u200b(');
}

/** For a notification, where `[title](command:name)` would become a link. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

/** For Problems and hovers, which lay all text out from left to right. A message then reads in its own direction. */
export function isolated(text: string): string {
  return /[\p{Script=Arabic}\p{Script=Hebrew}]/u.test(text) ? `\u2068${text}\u2069` : text;
}
