import { deepStrictEqual, ok, rejects } from 'node:assert/strict';
import type { Call, Issues, Library } from '../libraries/library.js';
import { batches, rowsOf, wrongBatches } from '../workloads/batch.js';
import { faultsIn, inputsOf, wrongOrders } from '../workloads/inputs.js';
import { KEYWORDS } from '../workloads/keywords.js';
import { readStored } from '../workloads/schemastore.js';
import { WRONG_ORDER, type Service, type Workload } from '../workloads/workloads.js';
import type { ModeName } from './modes.js';

/** One piece of work, the same for every library. */
export interface Case {
  readonly make: (library: Library) => Call;
  readonly inputs: readonly unknown[];
  /** Throws if the library's answers are wrong. */
  readonly check: (call: Call) => void | Promise<void>;
  /** The call gives issues, whose messages are read in the time. */
  readonly givesIssues?: boolean;
}

function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1))) : item,
  );
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function withUnknownKeys(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value), (_, item: unknown) => (isRecord(item) ? { ...item, extra: 1 } : item));
}

function throws(call: Call, input: unknown): boolean {
  try {
    call(input);
    return false;
  } catch {
    return true;
  }
}

function parseCase(make: Case['make'], workload: Workload): Case {
  const check = (parse: Call): void => {
    for (const input of inputsOf(workload, false).slice(0, 8)) {
      const padded = withUnknownKeys(input);
      ok(canonical(parse(padded)) === canonical(input), 'does not strip');
      ok(canonical(padded) === canonical(withUnknownKeys(input)), 'changes its input');
      ok(parse(input) !== input, 'does not copy');
    }
    ok(throws(parse, inputsOf(workload, true)[0]), 'takes invalid data');
  };
  return { make, check, inputs: inputsOf(workload, false) };
}

function isCase(make: Case['make'], valid: unknown[], invalid: unknown[], leeway = 0): Case {
  const check = (is: Call): void => {
    ok(valid.every(is), 'refuses valid data');
    ok(invalid.filter(is).length <= leeway * invalid.length, 'takes invalid data');
  };
  return { make, check, inputs: valid };
}

function issuesCase(
  make: Case['make'],
  workload: Workload,
  inputs = inputsOf(workload, true),
  faults = faultsIn,
): Case {
  const check = (issues: Call): void => {
    const count = (input: unknown): number => (issues(input) as Issues).length;
    ok(count(inputsOf(workload, false)[0]) === 0, 'refuses valid data');
    for (const [index, input] of inputs.entries()) ok(count(input) >= faults(index), 'misses issues');
  };
  return { make, check, inputs, givesIssues: true };
}

function batchCase(waits: boolean): Case {
  const check = async (parse: Call): Promise<void> => {
    for (const batch of batches()) deepStrictEqual(await parse(batch), rowsOf(batch), 'gives the wrong rows');
    for (const batch of wrongBatches(waits)) await rejects(Promise.resolve(batch).then(parse), 'takes invalid data');
  };
  return { make: (library) => library.batch!(waits), check, inputs: batches() };
}

function throwingCase(): Case {
  const inputs = inputsOf('order', true);
  const make = (library: Library): Call => {
    const parse = library.parse!(library.schemas.order());
    return (input) => throws(parse, input);
  };
  const check = (refuses: Call): void => {
    ok(inputs.every(refuses), 'takes invalid data');
    ok(!inputsOf('order', false).some(refuses), 'refuses valid data');
  };
  return { make, check, inputs };
}

const SERVICE_CASES: Record<Service, () => Case> = {
  batch: () => batchCase(false),
  'async batch': () => batchCase(true),
  'parse that throws': throwingCase,
};

export async function caseOf(mode: ModeName, name: string, data: string): Promise<Case> {
  const workload = name === WRONG_ORDER ? 'order' : (name as Workload);
  const schema = (library: Library): unknown => library.schemas[workload]();
  switch (mode) {
    case 'is':
      return isCase((library) => library.is(schema(library)), inputsOf(workload, false), inputsOf(workload, true));
    case 'parse':
    case 'interpreted':
      return parseCase((library) => library.parse!(schema(library)), workload);
    case 'issues': {
      const make = (library: Library): Call => library.issues!(schema(library));
      return name === WRONG_ORDER ? issuesCase(make, workload, wrongOrders(), () => 3) : issuesCase(make, workload);
    }
    case 'once':
      return parseCase((library) => (input) => library.parse!(schema(library))(input), workload);
    case 'services':
      return SERVICE_CASES[name as Service]();
    case 'keywords': {
      const { document, valid, invalid } = KEYWORDS[name]!();
      return isCase((library) => library.imported!(structuredClone(document)), valid, invalid);
    }
    case 'imported': {
      const { document, valid, invalid } = await readStored(data, name);
      // Formats are not asserted here, and some files are invalid for a format alone.
      return isCase((library) => library.imported!(structuredClone(document)), valid, invalid, 0.5);
    }
  }
}
