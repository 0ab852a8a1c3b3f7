/** About how many nodes a text has, from its punctuation alone. What strings and comments hold is counted too. */
export function countNodes(text: string): number {
  const open: string[] = [];
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const mark = text.charAt(at);
    if (mark === ']' || mark === '}') open.pop();
    else if (mark === '[' || mark === '{' || mark === ',') {
      if (mark !== ',') open.push(mark);
      if (open.length > 0 && !']}'.includes(text.charAt(at + 1))) count += open.at(-1) === '{' ? 2 : 1;
    } else if (mark === '-' && text.charCodeAt(at + 1) <= 0x20) count++;
    else if ((mark === ':' || mark === '?') && open.at(-1) !== '{' && /[\s,\]"[{]/.test(text.charAt(at + 1)))
      count += 2;
  }
  return count;
}
