import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

export interface Settings {
  /** The parts to run. None means all. */
  readonly parts: readonly string[];
  readonly peers: readonly string[] | undefined;
  readonly rounds: number;
  readonly milliseconds: number;
  /** The size of the JSON Lines file. */
  readonly megabytes: number;
  /** The folder that holds `schemastore`. */
  readonly data: string;
}

function count(name: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${name} takes a whole number above 0`);
  return Number(text);
}

/** Reads the command line. */
export function readSettings(): Settings {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      peers: { type: 'string' },
      rounds: { type: 'string', default: '9' },
      ms: { type: 'string', default: '60' },
      megabytes: { type: 'string', default: '1000' },
      data: { type: 'string', default: fileURLToPath(new URL('../../../../shared/data', import.meta.url)) },
    },
  });
  return {
    parts: positionals,
    peers: values.peers?.split(','),
    rounds: count('rounds', values.rounds),
    milliseconds: count('ms', values.ms),
    megabytes: count('megabytes', values.megabytes),
    data: resolve(process.env.INIT_CWD ?? '.', values.data),
  };
}
