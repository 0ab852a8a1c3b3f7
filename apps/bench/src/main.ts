import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { CPU_CLOCK_FLAG } from './clock.js';
import { readSettings, type Settings } from './settings.js';
import { compare } from './speed/compare.js';
import { MODES, type ModeName } from './speed/modes.js';
import { hasPrinted } from './table.js';

type Part = (settings: Settings) => Promise<void>;

const parts: Record<string, Part> = {
  ...Object.fromEntries(
    (Object.keys(MODES) as ModeName[]).map((mode): [string, Part] => [mode, (settings) => compare(mode, settings)]),
  ),
  features: async (settings) => (await import('./features/compare.js')).compareFeatures(settings),
  cold: async (settings) => (await import('./cold/compare.js')).compareColdStarts(settings),
  flavours: async (settings) => (await import('./flavours.js')).compareFlavours(settings),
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

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`);
if (settings.clock === 'cpu') console.log('A quick run, timed by CPU time: for tuning, not for reporting.');
const usual = settings.rows ? [...Object.keys(MODES), 'features', 'cold'] : Object.keys(parts);
for (const name of settings.parts.length ? settings.parts : usual) await parts[name]!(settings);
if (!hasPrinted()) throw new Error('Nothing was measured. Check --rows and --data.');
