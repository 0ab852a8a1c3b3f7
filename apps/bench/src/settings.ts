import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { ClockName } from './clock.js';

export interface Settings {
  /** The parts to run. None means all. */
  readonly parts: readonly string[];
  readonly peers: readonly string[] | undefined;
  /** The rows to run, by words in their names. */
  readonly rows: readonly string[] | undefined;
  readonly clock: ClockName;
  readonly rounds: number;
  readonly milliseconds: number;
  /** The size of the JSON Lines file. */
  readonly megabytes: number;
  /** The folder that holds `schemastore`. */
  readonly data: string;
  /** The SVG file to draw the results in. */
  readonly chart: string | undefined;
}

function count(name: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} takes a whole number above 0`);
  return Number(text);
}

/** Whether `--rows` asks for a row: one of its entries is in the name, as whole words. */
export function isChosen(name: string, { rows }: Pick<Settings, 'rows'>): boolean {
  const words = (text: string): string => ` ${text.toLowerCase().split(/\W+/).join(' ')} `;
  return rows?.some((row) => words(name).includes(words(row))) ?? true;
}

/** Reads the command line. */
export function readSettings(): Settings {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      peers: { type: 'string' },
      rows: { type: 'string' },
      quick: { type: 'boolean', default: false },
      rounds: { type: 'string' },
      ms: { type: 'string' },
      megabytes: { type: 'string', default: '1000' },
      chart: { type: 'string' },
      data: { type: 'string', default: fileURLToPath(new URL('../../../../shared/data', import.meta.url)) },
    },
  });
  const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);
  return {
    parts: positionals,
    peers: values.peers?.split(','),
    rows: values.rows?.split(','),
    clock: values.quick ? 'cpu' : 'wall',
    rounds: count('rounds', values.rounds ?? (values.quick ? '4' : '18')),
    milliseconds: count('ms', values.ms ?? (values.quick ? '15' : '30')),
    megabytes: count('megabytes', values.megabytes),
    data: fromCaller(values.data),
    chart: values.chart === undefined ? undefined : fromCaller(values.chart),
  };
}
