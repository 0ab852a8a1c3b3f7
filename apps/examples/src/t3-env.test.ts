import { expect, test } from 'vitest';
import { readEnv } from './t3-env.js';

test('variables are converted, and defaults fill the blanks', () => {
  const DATABASE_URL = 'postgres://db.example/app';
  expect({ ...readEnv({ DATABASE_URL, PORT: '', DEBUG: 'yes' }) }).toEqual({ DATABASE_URL, PORT: 3000, DEBUG: true });
});

test('bad ones are named, without their values', () => {
  expect(() => readEnv({ DATABASE_URL: 'mysql://root:secret@db.example', PORT: '70000' })).toThrow(
    /^DATABASE_URL: Expected a URL that uses postgres\nPORT: Expected at most 65535$/,
  );
});
