import type { Path } from '../search/dead-end.js';

/** `homeZIPCode`, `HOME_ZIP_CODE` and `home-zip-code2` all as `home zip code`. */
export function wordsOf(key: string): string {
  return key
    .slice(-100)
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, ' ')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
    .trim();
}

/** The words of the last key of a path. The items of `cities` are each a `city`, and a record's entries have no name. */
export function nameAt(path: Path): string {
  const name = wordsOf(path.findLast((key) => typeof key === 'string') ?? '');
  return typeof path.at(-1) === 'number' ? name.replace(/ies$/, 'y').replace(/(?<=ss)es$|(?<!s)s$/, '') : name;
}

/** The entry for the longest ending of a name, so that `user id` is an `id`. A table's keys list endings, with `|`. */
export function entryFor<T>(table: Readonly<Record<string, T>>, name: string): T | undefined {
  const entries = Object.entries(table);
  for (const words = name.split(' '); words.length > 0; words.shift()) {
    const ending = `|${words.join('')}|`;
    const entry = entries.find(([endings]) => `|${endings.replaceAll(' ', '')}|`.includes(ending));
    if (entry) return entry[1];
  }
  return undefined;
}
