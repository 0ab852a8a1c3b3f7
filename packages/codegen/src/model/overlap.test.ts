// Run more, or other, cases with KIT_RUNS=2000 KIT_SEED=2.
import { Random } from '@kit/testing';
import { expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 60);
const KEYS = ['a', 'b', 'c', 'd'];

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Two values as one, in which the first wins. */
function joined(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) return a.map((item, index) => joined(item, b[index]));
  if (!isObject(a) || !isObject(b)) return a;
  return { ...b, ...Object.fromEntries(Object.entries(a).map(([key, value]) => [key, joined(value, b[key])])) };
}

/** Makes types, each with its `text`, a `sample`, whether it `takes` a value, and what it `declares` of one that it takes. */
class Types {
  declarations = [];

  constructor(random) {
    this.random = random;
  }

  leaf() {
    const [text, value, takes = (input) => input === value] = this.random.pick([
      ['string', 'x', (input) => typeof input === 'string'],
      ['number', 1, (input) => typeof input === 'number'],
      ["'x'", 'x'],
      ["'y'", 'y'],
      ['null', null],
    ]);
    return { text, sample: () => value, takes, declares: (input) => input };
  }

  array(item) {
    return {
      text: `(${item.text})[]`,
      sample: () => this.random.list(0, 2, item.sample),
      takes: (input) => Array.isArray(input) && input.every(item.takes),
      declares: (input) => input.map(item.declares),
    };
  }

  object(depth) {
    const { random } = this;
    const keys = [...new Set(random.list(1, 3, () => random.pick(KEYS)))];
    const fields = keys.map((key) => ({ key, optional: random.oneIn(3), type: this.any(depth - 1) }));
    const strict = random.oneIn(8);
    const text = `{ ${fields.map(({ key, optional, type }) => `${key}${optional ? '?' : ''}: ${type.text}`).join('; ')} }`;
    const entries = (some, valueOf) => Object.fromEntries(some.map((field) => [field.key, valueOf(field)]));
    return {
      text: strict ? this.name(text, '/** @unknownKeys strict */') : random.oneIn(2) ? this.name(text) : text,
      sample: () => ({
        ...(random.oneIn(4) && { [random.pick([...KEYS, 'junk'])]: true }),
        ...entries(
          fields.filter(({ optional }) => !optional || random.oneIn(2)),
          ({ type }) => type.sample(),
        ),
      }),
      takes: (input) =>
        isObject(input) &&
        fields.every(({ key, optional, type }) => (key in input ? type.takes(input[key]) : optional)) &&
        (!strict || Object.keys(input).every((key) => keys.includes(key))),
      declares: (input) =>
        entries(
          fields.filter(({ key }) => key in input),
          ({ key, type }) => type.declares(input[key]),
        ),
    };
  }

  union(depth) {
    const { random } = this;
    const members = random.list(2, 4, () => {
      if (depth > 1 && random.oneIn(4)) return this.union(depth - 1);
      return random.oneIn(6) ? this.array(this.object(depth)) : this.object(depth);
    });
    const text = members.map((member) => member.text).join(' | ');
    return {
      text: random.oneIn(3) ? text : this.name(text),
      members,
      sample: () => random.list(1, 3, () => random.pick(members).sample()).reduce(joined),
      takes: (input) => members.some((member) => member.takes(input)),
      declares: (input) =>
        members.flatMap((member) => (member.takes(input) ? [member.declares(input)] : [])).reduce(joined),
    };
  }

  any(depth) {
    if (depth === 0 || this.random.oneIn(2)) return this.leaf();
    return this.random.pick([
      () => this.object(depth),
      () => this.union(depth),
      () => this.array(this.any(depth - 1)),
    ])();
  }

  name(text, comment = '') {
    const name = `N${this.declarations.length}`;
    this.declarations.push(`${comment}\ntype ${name} = ${text};`);
    return name;
  }
}

test('parsing keeps every field of each member that the value matches, and no other', () => {
  const types = new Types(new Random(SEED));
  const unions = Array.from({ length: RUNS }, () => types.union(2));
  const marked = unions.map(({ text }, index) => `/** @schema */\nexport type U${index} = ${text};`);
  const app = workspace({ 'a.ts': [...types.declarations, ...marked].join('\n') });
  expect(generate(app.sources()).problems).toEqual([]);
  const schemas = app.run('a.schema.ts');
  let overlaps = 0;
  unions.forEach((union, index) => {
    for (let turn = 0; turn < 40; turn++) {
      const input = union.sample();
      const { ok, value } = schemas[`u${index}Schema`].validate(input);
      const expected = union.takes(input) ? [true, union.declares(input)] : [false, undefined];
      expect([ok, value], `U${index} on ${JSON.stringify(input)}`).toStrictEqual(expected);
      if (union.members.filter((member) => member.takes(input)).length > 1) overlaps++;
    }
  });
  expect(overlaps).toBeGreaterThan(RUNS * 4);
});
