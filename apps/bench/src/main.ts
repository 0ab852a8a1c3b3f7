import { cpus } from 'node:os';
import { readSettings, type Settings } from './settings.js';
import { compare } from './speed/compare.js';
import { MODES, type ModeName } from './speed/modes.js';

type Part = (settings: Settings) => Promise<void>;

const parts: Record<string, Part> = {
  ...Object.fromEntries(
    (Object.keys(MODES) as ModeName[]).map((mode): [string, Part] => [mode, (settings) => compare(mode, settings)]),
  ),
  flavours: async (settings) => (await import('./flavours.js')).compareFlavours(settings),
  growth: async (settings) => (await import('./growth.js')).measureGrowth(settings),
  lines: (settings) =>
    import('./json-lines.js').then(({ measureJsonLines }) => {
      measureJsonLines(settings);
    }),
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

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`);
for (const name of settings.parts.length ? settings.parts : Object.keys(parts)) await parts[name]!(settings);
