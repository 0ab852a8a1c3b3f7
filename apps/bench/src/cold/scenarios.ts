import { ok } from 'node:assert/strict';
import type { Settings } from '../settings.js';
import { readStored, storedNames } from '../workloads/schemastore.js';
import { SPELLINGS } from './spellings.js';
import { oneLargeSchema, PAYLOADS, schemaForEachEvent } from './webhooks.js';
import type { Input, Program, Timings } from './worker.js';

export type Tests = ReturnType<Program['default']>;

/** The same work as a program for each library, to be run in fresh processes. */
export interface Scenario {
  /** Each figure's name, and how to read it. */
  readonly figures: Readonly<Record<string, (timings: Timings) => number>>;
  /** The number of first calls. By default, one for each input. */
  readonly calls?: number;
  readonly timesWarmCalls?: boolean;
  /** The source of each library's program, Kit's first. */
  programs(settings: Settings): Promise<Record<string, string>> | Record<string, string>;
  /** Checks the programs' answers, and gives the inputs to time. */
  inputs(programs: readonly Tests[], settings: Settings): Promise<Input[]> | Input[];
}

/** The payloads that pass. Some of the examples do not fit GitHub's own schemas, and all must agree on which. */
function agreedPayloads(programs: readonly Tests[]): Input[] {
  const valid = PAYLOADS.filter(([event, value]) => {
    const verdicts = new Set(programs.map((tests) => tests[event]!(value)));
    ok(verdicts.size === 1, `The libraries disagree on a payload of ${event}`);
    return verdicts.has(true);
  });
  ok(valid.length > 0.8 * PAYLOADS.length, 'Valid payloads are refused');
  const damaged = { ...(valid[0]![1] as object), sender: 7 };
  ok(!programs.some((tests) => tests[valid[0]![0]]!(damaged)), 'An invalid payload is taken');
  return valid;
}

const webhooks: Scenario = {
  figures: {
    'worst call, ms': ({ worst }) => worst,
    'import, build and 3,000 calls, ms': ({ load, build, calls }) => load + build + calls,
    'warm call, µs': ({ warm }) => warm,
  },
  calls: 3000,
  timesWarmCalls: true,
  programs: () =>
    Object.fromEntries(Object.entries(SPELLINGS).map(([name, spelling]) => [name, schemaForEachEvent(spelling)])),
  inputs: agreedPayloads,
};

const large: Scenario = {
  figures: { [`first ${PAYLOADS.length} calls, ms`]: ({ calls }) => calls },
  programs() {
    const kit = oneLargeSchema(SPELLINGS.kit);
    const never = `import { configure } from ${JSON.stringify(import.meta.resolve('@kit/core'))};
      configure({ compile: 'never' });`;
    return { kit, interpreted: `${never}\n${kit}` };
  },
  inputs(programs) {
    agreedPayloads(programs);
    return PAYLOADS;
  },
};

const importing: Scenario = {
  figures: { 'import and check each file once, ms': ({ build, calls }) => build + calls },
  async programs({ data }) {
    const documents: Record<string, object> = {};
    for (const name of storedNames(data)) documents[name] = (await readStored(data, name)).document;
    // Each schema is imported at its first file, so one that a library cannot take costs it nothing when left out.
    const program = (library: string): string => `
      import { ${library} as library } from ${JSON.stringify(new URL(`libraries/${library}.js`, import.meta.url))};
      const documents = Object.entries(JSON.parse(${JSON.stringify(JSON.stringify(documents))}));
      const lazily = (document, test) => (value) => (test ??= library.imported(document))(value);
      export default () => Object.fromEntries(documents.map(([name, document]) => [name, lazily(document)]));`;
    return Object.fromEntries(['kit', 'typebox', 'ajv', 'ata'].map((library) => [library, program(library)]));
  },
  async inputs([kit, ...peers], { data }) {
    const inputs: Input[] = [];
    for (const name of storedNames(data)) {
      const { valid, invalid } = await readStored(data, name);
      // Formats are not asserted here, and some files are invalid for a format alone.
      const isRight = ({ [name]: test }: Tests): boolean => {
        try {
          return valid.every(test!) && invalid.filter(test!).length <= invalid.length / 2;
        } catch {
          return false;
        }
      };
      ok(isRight(kit!), `Kit failed on ${name}`);
      if (peers.every(isRight)) inputs.push(...[...valid, ...invalid].map((value): Input => [name, value]));
      else console.log(`Left out, since a peer fails on it: ${name}`);
    }
    return inputs;
  },
};

export const SCENARIOS: Record<string, Scenario> = { webhooks, 'large schema': large, schemastore: importing };
