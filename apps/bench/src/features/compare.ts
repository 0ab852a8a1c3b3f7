import { deepStrictEqual, rejects } from 'node:assert/strict';
import * as k from '@kit/fluent';
import * as v from 'valibot';
import * as z from 'zod';
import type { Call } from '../libraries/library.js';
import { isChosen, type Settings } from '../settings.js';
import { inTurns } from '../speed/in-turns.js';
import { geometricMean } from '../statistics.js';
import { printTable, times } from '../table.js';
import { CHECKS } from './checks.js';
import { CONVERSIONS } from './conversions.js';
import { ENCODERS } from './encoders.js';
import type { Feature } from './feature.js';
import { FORMATS } from './formats.js';
import { KINDS } from './kinds.js';

const GROUPS = { kinds: KINDS, checks: CHECKS, formats: FORMATS, conversions: CONVERSIONS, encoders: ENCODERS };

/** Values are parsed in a list, so that the time is the feature's and not the call's. */
const LIST_LENGTH = 32;

/** However short the rounds are, a schema is hot before they start. */
const WARM_CALLS = 200;

function kitCall([schema, , , , call]: Feature): Call {
  const list = k.array(schema);
  return call === 'async' ? list.parseAsync : (input) => list.parse(input);
}

function peerCall([, schema, , , call]: Feature): [name: string, call: Call] {
  if (!(schema instanceof z.ZodType)) return ['valibot', v.parser(v.array(schema))];
  const plain = z.array(schema);
  if (call === 'async') return ['zod', (input) => plain.parseAsync(input)];
  const list = z.compile(plain);
  // zod gives back as it is a schema that it cannot compile.
  return [list === plain ? 'zod' : 'z.compile', (input) => list.parse(input)];
}

async function checkAnswers(name: string, [, , valid, invalid]: Feature, calls: readonly Call[]): Promise<void> {
  try {
    deepStrictEqual(await calls[0]!(valid), await calls[1]!(valid));
    for (const call of calls) for (const value of invalid) await rejects(Promise.resolve([value]).then(call));
  } catch (cause) {
    throw new Error(`The row "${name}" has a wrong answer`, { cause });
  }
}

async function measure(name: string, feature: Feature, settings: Settings): Promise<[ratio: number, cells: string[]]> {
  const [peer, theirs] = peerCall(feature);
  const calls = [kitCall(feature), theirs];
  const valid = feature[2];
  const inputs = valid.map((_, first) =>
    Array.from({ length: LIST_LENGTH }, (_, at) => valid[(first + at) % valid.length]),
  );
  // Copies are checked, so that invalid values do not train the code that is timed.
  await checkAnswers(name, feature, [kitCall(feature), peerCall(feature)[1]]);
  for (const call of calls) for (let done = 0; done < WARM_CALLS; done++) await call(inputs[done % inputs.length]);
  const costs = await inTurns(
    calls.map((call) => [call, inputs]),
    settings,
  );
  // By now Kit runs generated code, whose answers count too.
  await checkAnswers(name, feature, calls);
  const ratio = costs[1]! / costs[0]!;
  return [ratio, [name, times(ratio), ...costs.map((cost) => (cost / LIST_LENGTH).toFixed(1)), peer]];
}

/** Times each kind, check and conversion alone, and prints each group with Kit's worst row first. */
export async function compareFeatures(settings: Settings): Promise<void> {
  for (const [group, features] of Object.entries(GROUPS)) {
    const rows: [ratio: number, cells: string[]][] = [];
    for (const [name, feature] of Object.entries(features))
      if (isChosen(`${group} ${name}`, settings)) rows.push(await measure(name, feature, settings));
    if (!rows.length) continue;
    printTable(`\`parse\`, ${group} one at a time: ${times(geometricMean(rows.map(([ratio]) => ratio)))}`, [
      ['ns for each value', 'Kit / peer', 'kit', 'peer', 'which peer'],
      ...rows.sort(([a], [b]) => a - b).map(([, cells]) => cells),
    ]);
  }
}
