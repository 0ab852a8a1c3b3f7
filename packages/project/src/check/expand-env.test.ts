import * as k from '@kit/fluent';
import { parseSource } from '@kit/source';
import { expect, test } from 'vitest';
import { checkSource } from './check-source.js';

async function check(text, schema = k.record(k.string(), k.string())) {
  let output;
  const { findings } = await checkSource(await parseSource(text, 'env'), {
    format: 'env',
    secret: true,
    environment: { HOST: 'db', EMPTY: '', TOKEN: 'hunter2-$&-${HOST}' },
    schemasFor: () => [schema],
    onOutput: (value) => (output = value),
  });
  const told = findings.map(
    ({ range: { start }, code, message }) => `${start.line}:${start.column} ${code} ${message}`,
  );
  return { output, told };
}

test.each([
  ['A=${HOST}:$HOST/x', 'db:db/x'],
  ['A="$B}"\nB=${C}2\nC=1', '12}'],
  ['HOST=file\nA=$HOST', 'db'],
  ['A=$TOKEN', 'hunter2-$&-${HOST}'],
  ["A='${HOST}'", '${HOST}'],
  ['A=\\${HOST} 5$ $1 a\\b', '${HOST} 5$ $1 a\\b'],
  ['A=${NO:-${NONE-$HOST}}/${HOST:-$NO}', 'db/db'],
  ['A=${EMPTY:-a}${EMPTY-b}${EMPTY:+c}${EMPTY+d}${HOST:?e}${NO+f}', 'addb'],
  ['A=${A:-1}${constructor:-2}', '12'],
])('%j gives %j', async (text, expected) => {
  const { output, told } = await check(text);
  expect([output.A, told]).toEqual([expected, []]);
});

const growing = Array.from({ length: 40 }, (_, at) => `V${at + 1}=$V${at}$V${at}`).join('\n');
const chain = Array.from({ length: 20_000 }, (_, at) => `V${at}=$V${at + 1}`).join('\n');

test.each([
  ['B=1\nA=x${NO}', /^2:3 unset_variable \$\{NO\} is not set/],
  ['A=pa$sword', /^1:3 unset_variable What follows a \$ names no variable, so it reads as empty$/],
  ['A=${NO:?secret}', /^1:3 unset_variable \$\{NO\} must be set$/],
  ['A=$B\nB=$A', /^2:3 invalid_reference .*circle/],
  ['A=${NO:-a', /^1:3 invalid_reference Expected/],
  ['A=${a b}', /^1:3 invalid_reference Expected/],
  [`V0=a\n${growing}`, /too_large/],
  [chain, /too_deep/],
])('case %# is told', async (text, expected) => {
  expect((await check(text)).told).toEqual([expect.stringMatching(expected)]);
});

test('the expanded value is checked, and kept out of messages', async () => {
  const URL = k.string().refine((url, ctx) => ctx.addIssue({ message: `${url.slice(2, 9)} is too short` }));
  expect((await check('\nURL=//$TOKEN', k.object({ URL }))).told).toEqual(['2:5 custom *** is too short']);
});
