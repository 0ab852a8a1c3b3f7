let printed = false;

/** Whether there has been any table. */
export function hasPrinted(): boolean {
  return printed;
}

/** Prints a heading and a Markdown table, whose first row is its head. */
export function printTable(title: string, rows: readonly (readonly string[])[]): void {
  printed = true;
  const widths = rows[0]!.map((_, column) => Math.max(3, ...rows.map((row) => row[column]!.length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => (column ? cell.padStart(widths[column]!) : cell.padEnd(widths[0]!))).join(' | ')} |`;
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column ? ':' : '-'));
  console.log(['', `### ${title}`, '', line(rows[0]!), line(rule), ...rows.slice(1).map(line)].join('\n'));
}

/** A ratio, as the tables show it. */
export function times(ratio: number): string {
  return `${ratio.toFixed(2)}x`;
}
