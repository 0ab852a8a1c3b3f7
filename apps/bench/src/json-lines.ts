import { ok } from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Settings } from './settings.js';
import { median } from './statistics.js';
import { printTable, times } from './table.js';

const RUNS = 3;

const SCHEMA = {
  type: 'object',
  properties: {
    id: { type: 'integer', minimum: 0 },
    at: { type: 'string', format: 'date-time' },
    level: { enum: ['debug', 'info', 'error'] },
    message: { type: 'string', maxLength: 200 },
    user: { type: 'object', properties: { name: { type: 'string' }, roles: { items: { type: 'string' } } } },
  },
  required: ['id', 'at', 'level', 'message'],
};

/** The least that reading the file can cost. It is quicker than `readline`. */
const BARE_LOOP = `
  let rest = '';
  for await (const chunk of (await import('node:fs')).createReadStream('data.jsonl', 'utf8')) {
    const lines = (rest + chunk).split('\\n');
    rest = lines.pop();
    for (const line of lines) JSON.parse(line);
  }`;

/** On Linux, `maxRSS` starts from the size of the parent process, so the peak is read from `/proc`. */
const REPORT_MEMORY = `
  import { readFileSync, writeFileSync } from 'node:fs';
  const peak = () =>
    process.platform === 'linux'
      ? /VmHWM:\\s*(\\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]
      : String(process.resourceUsage().maxRSS);
  process.on('exit', () => writeFileSync('memory', peak()));`;

function writeData(file: string, megabytes: number): void {
  for (let written = 0, id = 0; written < megabytes * 1e6;) {
    const lines = Array.from({ length: 5000 }, () => ({
      id: id++,
      at: new Date(1.9e12 + id * 997).toISOString(),
      level: SCHEMA.properties.level.enum[id % 3],
      message: `Request ${id * 7919} was served from the cache of region ${id % 17}`,
      user: { name: `user${id % 1000}`, roles: ['reader', 'writer'].slice(id % 3) },
    }));
    const text = lines.map((line) => `${JSON.stringify(line)}\n`).join('');
    appendFileSync(file, text);
    written += text.length;
  }
}

/** The seconds that a process takes, and the megabytes that it holds at its peak. */
function run(cwd: string, args: readonly string[]): [seconds: number, megabytes: number] {
  const start = performance.now();
  const hook = pathToFileURL(join(cwd, 'memory.mjs')).href;
  const { status, stderr } = spawnSync(process.execPath, ['--import', hook, ...args], { cwd, encoding: 'utf8' });
  ok(status === 0, stderr);
  return [(performance.now() - start) / 1000, (Number(readFileSync(join(cwd, 'memory'), 'utf8')) * 1024) / 1e6];
}

export function measureJsonLines({ megabytes }: Settings): void {
  const folder = mkdtempSync(join(tmpdir(), 'kit-bench-'));
  try {
    writeData(join(folder, 'data.jsonl'), megabytes);
    writeFileSync(join(folder, 'schema.json'), JSON.stringify(SCHEMA));
    writeFileSync(join(folder, 'memory.mjs'), REPORT_MEMORY);
    const kit = fileURLToPath(new URL('bin/kit.js', import.meta.resolve('@kit/cli/package.json')));
    const programs = [
      ['read and `JSON.parse`', ['--input-type=module', '--eval', BARE_LOOP]],
      ['`kit check`', [kit, 'check', '--schema', 'schema.json', 'data.jsonl']],
    ] as const;
    const rounds = Array.from({ length: RUNS }, () => programs.map(([, args]) => run(folder, args)));
    const seconds = programs.map((_, at) => median(rounds.map((round) => round[at]![0])));
    const rows = programs.map(([name], at) => [
      name,
      seconds[at]!.toFixed(1),
      times(seconds[0]! / seconds[at]!),
      Math.max(...rounds.map((round) => round[at]![1])).toFixed(0),
    ]);
    printTable(`JSON Lines, ${megabytes} MB`, [['Program', 'seconds', 'speed', 'peak MB'], ...rows]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
