import { fromJsonSchema } from '@kit/json-schema';
import { parseSource } from '@kit/source';
import { expect, test } from 'vitest';
import { checkSource } from '../index.js';

const NUMBERS = fromJsonSchema({ items: { type: 'number' } });

test.each([
  [{}, '1112223', false],
  [{ limit: 4 }, '1112', true],
  [{ briefAfter: 3 }, '11123', true],
])('with %j, the findings are on the lines %s', async (bound, lines, cut) => {
  const source = await parseSource('["a","b","c"]\n["a","b","c"]\n["a"]', 'jsonl');
  const { findings, truncated } = await checkSource(source, { format: 'jsonl', schemasFor: () => [NUMBERS], ...bound });
  expect([findings.map(({ range }) => range.start.line).join(''), truncated]).toEqual([lines, cut]);
});
