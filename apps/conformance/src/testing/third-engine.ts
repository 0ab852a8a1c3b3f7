// A program that compares the interpreter with compiled modules, and prints what it found as JSON.
import { configure } from '@kit/core';
import { observer, PRECOMPILED } from '@kit/core/internal';
import { freezeAll, Random, snapshot } from '@kit/testing';
import { aheadOfTime } from '../ahead-of-time.js';
import { inputFor, OPTIONS, subject } from './subject.js';

const WORDED = [
  { messages: { invalid_type: '{name}: {expected} {other}', required: (issue, name) => `${name} ${issue.message}` } },
  { messages: { too_small: () => undefined, invalid_value: '{choices}' }, maxIssues: 3 },
];

const [first, runs] = process.argv.slice(2).map(Number);
const found = { failures: [], ways: {}, missed: [], verdicts: { true: 0, false: 0 } };

function thrown({ parse }, input) {
  configure({ compile: 'never' });
  try {
    return void parse(input);
  } catch (error) {
    return `${error}`;
  }
}

async function differences(interpreted, compiled, input, options) {
  const inputs = freezeAll(input);
  const methods = compiled.waits ? ['validateAsync'] : ['validate', 'parse', 'is', 'validateAsync'];
  const all = [];
  for (const method of methods) {
    // The interpreter must not be handed the module's functions.
    globalThis[PRECOMPILED] = undefined;
    const wanted = await interpreted.call(method, input, options);
    globalThis[PRECOMPILED] = compiled.finder;
    const actual = await compiled.call(method, input, options);
    if (method === methods[0]) found.verdicts[wanted.result.ok]++;
    const [expected, got] = [wanted, actual].map((each) => snapshot(method === 'is' ? each.result : each, inputs));
    if (expected !== got) all.push({ method, expected, got });
  }
  if (!compiled.waits && thrown(interpreted.schema, input) !== thrown(compiled.schema, input))
    all.push({ method: 'error' });
  if (`${interpreted.schema}` !== `${compiled.schema}` && `${interpreted.schema}`.length < 10_000)
    all.push({ method: 'toString' });
  return all;
}

for (let seed = first; seed < first + runs && found.failures.length < 5; seed++) {
  const random = new Random(~seed);
  const waits = seed % 5 === 0;
  let reason;
  globalThis[PRECOMPILED] = undefined;
  const interpreted = subject(seed, 'never', waits);
  const compiled = subject(seed, 'always', waits, (source) => {
    const written = aheadOfTime(source);
    reason = written.reason;
    return written.schema;
  });
  Object.assign(compiled, { waits, finder: globalThis[PRECOMPILED] });
  found.ways[reason ?? 'alone'] = (found.ways[reason ?? 'alone'] ?? 0) + 1;
  // What a `conditionalField` chooses is not known beforehand.
  observer.onFailure = () => {
    if (!`${interpreted.schema}`.includes('conditional') && !found.missed.includes(seed)) found.missed.push(seed);
  };
  for (let round = 0; round < 12; round++) {
    const input = inputFor(interpreted, round, random);
    const options = random.pick([...OPTIONS, ...WORDED]);
    const [difference] = await differences(interpreted, compiled, input, options);
    if (!difference) continue;
    found.failures.push({ seed, reason, schema: `${compiled.schema}`, input: snapshot(input), options, ...difference });
    break;
  }
}

console.log(JSON.stringify(found));
