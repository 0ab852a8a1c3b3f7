import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { configure } from '@kit/core';
import { isChosen, type Settings } from '../settings.js';
import { median } from '../statistics.js';
import { printTable, times } from '../table.js';
import { SCENARIOS, type Scenario, type Tests } from './scenarios.js';
import type { Job, Program, Timings } from './worker.js';

function inFreshProcess(job: Job): Timings {
  const worker = fileURLToPath(new URL('cold/worker.js', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [worker, JSON.stringify(job)], { encoding: 'utf8' })) as Timings;
}

async function measure(name: string, scenario: Scenario, settings: Settings, folder: string): Promise<void> {
  const programs = Object.entries(await scenario.programs(settings))
    .filter(([library]) => ['kit', 'interpreted', ...(settings.peers ?? [library])].includes(library))
    .map(([library, source]) => {
      const file = join(folder, `${library}.mjs`);
      writeFileSync(file, source);
      return { library, url: pathToFileURL(file).href, kilobytes: source.length / 1000 };
    });

  const tests: Tests[] = [];
  for (const { url } of programs) tests.push(((await import(url)) as Program).default());
  const inputs = await scenario.inputs(tests, settings);
  // A program may have changed Kit's settings, which the parts after this one share.
  configure({ compile: 'auto' });
  if (!inputs.length) return;

  const job = {
    inputs: join(folder, 'inputs.json'),
    calls: scenario.calls ?? inputs.length,
    warmMilliseconds: scenario.timesWarmCalls ? 16 * settings.milliseconds : 0,
    clock: settings.clock,
  };
  writeFileSync(job.inputs, JSON.stringify(inputs));
  // A process is a long sample, so there are fewer of them than there are rounds elsewhere.
  const rounds = Array.from({ length: Math.ceil(settings.rounds / 3) }, () =>
    programs.map(({ url }) => inFreshProcess({ ...job, program: url })),
  );

  const rows = Object.entries(scenario.figures).map(([figure, read]) => {
    const [own, ...others] = programs.map((_, at) => median(rounds.map((round) => read(round[at]!))));
    return [
      figure,
      others.length ? times(Math.min(...others) / own!) : '-',
      ...[own!, ...others].map((cost) => cost.toFixed(1)),
    ];
  });
  printTable(`A fresh process, ${name}: ${programs[0]!.kilobytes.toFixed(0)} kB of source, ${inputs.length} inputs`, [
    ['Time', 'Kit / fastest other', ...programs.map(({ library }) => library)],
    ...rows,
  ]);
}

/** Times what a program's first calls cost, which the warm-up of the other parts hides. */
export async function compareColdStarts(settings: Settings): Promise<void> {
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (!isChosen(name, settings)) continue;
    const folder = mkdtempSync(join(tmpdir(), 'kit-bench-'));
    try {
      await measure(name, scenario, settings, folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}
