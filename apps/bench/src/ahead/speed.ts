import { isChosen, type Settings } from '../settings.js';
import { geometricMean } from '../statistics.js';
import { figure, race } from '../speed/compare.js';
import { MODES } from '../speed/modes.js';
import { printTable, times } from '../table.js';

const BARRED = ['--disallow-code-generation-from-strings'];

/** Times compiled modules, where code generation is forbidden, beside the hot engine where it is not. */
export async function compareWithHot(settings: Settings): Promise<void> {
  const ratios: number[] = [];
  const rows: string[][] = [];
  for (const mode of ['is', 'parse', 'issues', 'services', 'keywords'] as const) {
    const workloads = MODES[mode].workloads(settings.data).filter((name) => isChosen(`${mode} ${name}`, settings));
    if (!workloads.length) continue;
    const entrants = [
      ['kit compile', BARRED],
      ['kit', []],
    ] as const;
    const runners = await race(mode, entrants, workloads, settings);
    for (const workload of workloads) {
      const [compiled, hot] = runners.map((runner) => figure(runner, workload));
      if (typeof compiled !== 'number' || typeof hot !== 'number') throw new Error(`${workload}: ${compiled}, ${hot}`);
      ratios.push(hot / compiled);
      rows.push([`${mode}, ${workload}`, times(hot / compiled), compiled.toFixed(1), hot.toFixed(1)]);
    }
  }
  const head = ['ns for each call', 'Compiled / hot', 'kit compile', 'hot engine'];
  if (rows.length) printTable(`Ahead of time: ${times(geometricMean(ratios))}`, [head, ...rows]);
}
