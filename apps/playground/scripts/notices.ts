import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Writes the licence of every library that some of the bundled files belong to. */
export function writeNotices(bundledFiles: readonly string[], target: string): void {
  const libraries = new Map<string, string>();
  for (const file of bundledFiles) {
    const parts = file.split(sep);
    const start = parts.lastIndexOf('node_modules') + 1;
    const end = start + (parts[start]?.startsWith('@') ? 2 : 1);
    if (start > 0) libraries.set(parts.slice(start, end).join('/'), parts.slice(0, end).join(sep));
    // One of Kit's packages may have a library built in.
    const own = parts.slice(0, parts.lastIndexOf('dist'));
    if (start === 0 && existsSync([...own, 'NOTICE'].join(sep))) libraries.set(`@kit/${own.at(-1)!}`, own.join(sep));
  }
  const notices = [...libraries].sort().map(([name, folder]) => {
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|third-party|notice)/i.test(file));
    return [`==== ${name} ====`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join('\n\n');
  });
  writeFileSync(target, notices.join('\n\n'));
}
