import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { CPU_CLOCK_FLAG } from './clock.js';
import { isChosen, readSettings, type Settings } from './settings.js';
import { drawChart } from './speed/chart.js';
import { compare } from './speed/compare.js';
import { MODES, type ModeName } from './speed/modes.js';
import type { Timings } from './speed/standings.js';
import { hasPrinted } from './table.js';

type Part = (settings: Settings) => Promise<void>;

const charted: Timings[] = [];

function conditionsOf({ clock }: Settings): string[] {
  const machine = `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`;
  return clock === 'cpu' ? [machine, 'A quick run, timed by CPU time: for tuning, not for reporting.'] : [machine];
}

/** The chart is drawn again after each part, so a long run that is cut short still leaves one. */
async function compareAndDraw(mode: ModeName, settings: Settings): Promise<void> {
  const timings = await compare(mode, settings);
  if (!timings || settings.chart === undefined) return;
  charted.push(timings);
  writeFileSync(settings.chart, drawChart(charted, conditionsOf(settings)));
}

const parts: Record<string, Part> = {
  ...Object.fromEntries(
    (Object.keys(MODES) as ModeName[]).map((mode): [string, Part] => [
      mode,
      (settings) => compareAndDraw(mode, settings),
    ]),
  ),
  features: async (settings) => (await import('./features/compare.js')).compareFeatures(settings),
  faults: async (settings) => (await import('./faults.js')).compareFaults(settings),
  cold: async (settings) => (await import('./cold/compare.js')).compareColdStarts(settings),
  ahead: async (settings) => {
    await (await import('./ahead/speed.js')).compareWithHot(settings);
    const { compareGrowth, compareStarts } = await import('./ahead/many.js');
    if (isChosen('start', settings)) compareStarts(settings);
    if (isChosen('growth', settings)) compareGrowth();
  },
  flavours: async (settings) => (await import('./flavours.js')).compareFlavours(settings),
  fastify: async (settings) => (await import('./fastify/compare.js')).compareRoutes(settings),
  growth: async (settings) => (await import('./growth.js')).measureGrowth(settings),
  lines: (settings) =>
    import('./json-lines.js').then(({ measureJsonLines }) => {
      measureJsonLines(settings);
    }),
  files: async (settings) => (await import('./data-files.js')).compareDataFiles(settings),
  size: () =>
    import('./size.js').then(({ compareSizes }) => {
      compareSizes();
    }),
  types: () =>
    import('./type-cost.js').then(({ compareTypeCost }) => {
      compareTypeCost();
    }),
};

const settings = readSettings();
const unknown = settings.parts.find((name) => !Object.hasOwn(parts, name));
if (unknown !== undefined)
  throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}`);

if (settings.clock === 'cpu' && !process.execArgv.includes(CPU_CLOCK_FLAG)) {
  const args = [CPU_CLOCK_FLAG, ...process.execArgv, ...process.argv.slice(1)];
  process.exit(spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1);
}

console.log(conditionsOf(settings).join('\n'));
const usual = settings.rows ? [...Object.keys(MODES), 'features', 'faults', 'cold'] : Object.keys(parts);
for (const name of settings.parts.length ? settings.parts : usual) await parts[name]!(settings);
if (!hasPrinted()) throw new Error('Nothing was measured. Check --rows and --data.');
if (settings.chart !== undefined && !charted.length)
  throw new Error(`There is nothing to draw. --chart needs one of: ${Object.keys(MODES).join(', ')}`);
