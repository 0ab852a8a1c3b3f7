import { expect, test } from 'vitest';
import { formatOf } from './index.js';

test.each([
  ['a.json', 'json'],
  ['DATA.JSON', 'json'],
  ['a.jsonc', 'jsonc'],
  ['app/tsconfig.build.json', 'jsonc'],
  ['C:\\app\\.vscode\\settings.json', 'jsonc'],
  ['mytsconfig.json', 'json'],
  ['renovate.JSON5', undefined],
  ['a.ndjson', 'jsonl'],
  ['a.YML', 'yaml'],
  ['a.toml', 'toml'],
  ['.env', 'env'],
  ['app/.env.local', 'env'],
  ['prod.env', 'env'],
  ['.env.yaml', 'yaml'],
  ['.env.d/notes', undefined],
  ['a.txt', undefined],
])('%s is %s', (name, format) => {
  expect(formatOf(name)).toBe(format);
});
