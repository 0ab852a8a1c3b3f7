import { encoder } from '@kit/core';
import { sample } from '@kit/sample';
import { nearly, Random } from '@kit/testing';
import { expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

/** The schemas of the shop, generated in a flavour and compiled. */
function schemasIn(flavour, ...flags) {
  const shop = workspace({}, 'shop');
  // It uses fluent's methods.
  shop.write('usage.ts', '');
  expect(generate(shop.sources(), { flavour })).toMatchObject({ problems: [], warnings: [] });
  expect(shop.compile('--outDir', 'out', '--declaration', '--noUnusedLocals', ...flags)).toBe('');
  const files = shop.list().filter((name) => /^out.*\.schema\.js$/.test(name));
  return new Map(
    files.flatMap((file) =>
      Object.entries(shop.load(file))
        .filter(([, value]) => '~standard' in value)
        .map(([name, schema]) => [`${file} ${name}`, schema]),
    ),
  );
}

const fluent = schemasIn('fluent', '--noCheck');

/** Each workspace has classes of its own, so instances compare by their names and data. */
const shown = ({ ok, value }) => ({
  ok,
  name: value?.constructor?.name,
  value: ok && JSON.parse(JSON.stringify(value ?? null, (_, part) => (typeof part === 'bigint' ? String(part) : part))),
});

function encoded(schema, value) {
  try {
    return shown(encoder(schema).validate(value));
  } catch (error) {
    // A hand-written transform has no way back.
    return error.message;
  }
}

test.each(['sugar', 'rules', 'class'])('in %s the output compiles, and judges as in fluent', (flavour) => {
  const schemas = schemasIn(flavour);
  expect([...schemas.keys()]).toEqual([...fluent.keys()]);
  let passed = 0;
  for (const [name, schema] of fluent) {
    const random = new Random(1);
    let valid;
    try {
      valid = sample(schema, { seed: 1 });
    } catch {
      // No sample is made of an instance of a class, or of what a hand-written test takes.
    }
    for (const input of [valid, ...random.list(20, 20, () => nearly(valid, random))]) {
      const [expected, result] = [schema, schemas.get(name)].map((each) => each.validate(input));
      expect(shown(result), name).toEqual(shown(expected));
      if (!result.ok) continue;
      passed++;
      expect(encoded(schemas.get(name), result.value), name).toEqual(encoded(schema, expected.value));
    }
  }
  expect(passed).toBeGreaterThan(fluent.size);
});
