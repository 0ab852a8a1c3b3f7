import { deepStrictEqual, ok } from 'node:assert/strict';
import { parseSource, type Format } from '@kit/source';
import { dump, load } from 'js-yaml';
import { parse, stringify } from 'smol-toml';
import type { Settings } from './settings.js';
import { median } from './statistics.js';
import { printTable, times } from './table.js';

const MEGABYTES = 5;

interface Peer {
  readonly format: Format;
  readonly name: string;
  readonly write: (value: object) => string;
  readonly read: (text: string) => unknown;
}

const PEERS: readonly Peer[] = [
  { format: 'yaml', name: 'js-yaml', write: dump, read: load },
  { format: 'toml', name: 'smol-toml', write: stringify, read: parse },
];

function services(count: number): object {
  return {
    services: Array.from({ length: count }, (_, id) => ({
      name: `service-${id}`,
      image: `registry.example.com/team${id % 17}/app:${id % 9}.${id % 31}.0`,
      description: `Serves request ${id * 7919} from the cache of region ${id % 17}`,
      enabled: id % 3 > 0,
      replicas: id % 12,
      ports: [8000 + (id % 1000), 9000 + (id % 500)],
      limits: { cpu: (id % 40) / 8, memory: `${64 * (1 + (id % 32))}Mi` },
      env: [
        { name: 'LEVEL', value: 'info' },
        { name: 'SHARD', value: String(id % 64) },
      ],
    })),
  };
}

async function milliseconds(call: () => unknown): Promise<number> {
  globalThis.gc?.();
  const start = performance.now();
  await call();
  return performance.now() - start;
}

async function measure({ format, name, write, read }: Peer, megabytes: number, rounds: number): Promise<string[]> {
  const count = Math.round((megabytes * 1e6 * 1000) / write(services(1000)).length);
  const value = services(count);
  // As from a file: one flat string.
  const text = Buffer.from(write(value)).toString();
  deepStrictEqual((await parseSource(text, format)).documents[0]?.value, value);
  deepStrictEqual(structuredClone(read(text)), value);
  const calls = [
    () => read(text),
    () => parseSource(text, format),
    async () => {
      const [document] = (await parseSource(text, format)).documents;
      const { start } = document!.locate({ path: ['services', count - 1, 'name'] });
      ok(text.includes(`service-${count - 1}`, start.offset) && start.offset > text.length - 1000);
    },
  ];
  const samples = calls.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, call] of calls.entries()) samples[at]!.push(await milliseconds(call));
  }
  const [peer, kit, located] = samples.map(median) as [number, number, number];
  return [format, name, peer.toFixed(0), kit.toFixed(0), times(peer / kit), times(peer / located)];
}

/** Reads a large YAML and TOML file with `parseSource`, in turns with a parser that gives no positions. */
export async function compareDataFiles({ megabytes: most, rounds }: Settings): Promise<void> {
  const megabytes = Math.min(most, MEGABYTES);
  const rows = [['Format', 'Peer', 'peer ms', 'Kit ms', 'speed', 'speed with an issue located']];
  for (const peer of PEERS) rows.push(await measure(peer, megabytes, Math.ceil(rounds / 2)));
  printTable(`Data files, ${megabytes} MB`, rows);
}
