import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { pages } from './testing/pages.js';
import { root } from './testing/workspace.js';

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(text) {
  return [...withoutCode(text).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

const withoutCode = (text) => text.replace(/^```[^]*?^```$/gm, '');

test('every relative link leads to a file, and to a heading if it names one', () => {
  const broken = pages.flatMap(({ page, text }) =>
    [...withoutCode(text).matchAll(/\]\(([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, target, anchor]) => {
        const file = target ? join(root, dirname(page), target) : join(root, page);
        return !existsSync(file) || (anchor && !anchorsOf(readFileSync(file, 'utf8')).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
