import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { expect, test, vi } from 'vitest';

const tree = () => {
  const Tree = k.object({ children: k.array(k.lazy(() => Tree)) });
  return Tree;
};

function nested(levels, leaf = { children: [] }) {
  let value = leaf;
  while (levels--) value = { children: [value] };
  return value;
}

test('a schema can refer to itself', () => {
  expect(tree().parse(nested(3))).toEqual(nested(3));
  expect(faults(tree(), nested(2, {}))).toEqual(['children[0].children[0].children: required']);
});

test('the getter runs once, at first use', () => {
  const getter = vi.fn(() => k.string());
  const schema = k.lazy(getter);
  expect(getter).not.toHaveBeenCalled();
  expect(accepted(schema, ['', 1])).toEqual(['']);
  expect(getter).toHaveBeenCalledOnce();
});

test('maxDepth counts levels of recursion, 256 by default', () => {
  expect([256, 257].map((levels) => faults(tree(), nested(levels)).length)).toEqual([0, 1]);
  expect(issuesOf(tree(), nested(2), { maxDepth: 1 })).toMatchObject([
    { code: 'too_deep', path: ['children', 0, 'children', 0], params: { max: 1 } },
  ]);
});

test('a tree 50,000 deep is one too_deep, also if the stack ends before maxDepth', async () => {
  for (const options of [undefined, { maxDepth: Infinity }])
    expect(issuesOf(tree(), nested(50_000), options)).toMatchObject([{ code: 'too_deep' }]);
  expect(tree().is(nested(50_000))).toBe(false);
  const waiting = tree().refineAsync(async () => true);
  expect((await waiting.validateAsync(nested(50_000))).issues).toMatchObject([{ code: 'too_deep' }]);
});

test.each([
  ['nothing', (schema) => schema],
  ['a union', (schema) => schema.or(k.unknown())],
  ['not', (schema) => k.not(schema)],
  ['a fallback', (schema) => schema.fallback({ children: [] })],
  ['a message', (schema) => schema.message({ code: 'other' })],
  [
    'around',
    (schema) =>
      schema.around((input, next) => {
        try {
          return next(input);
        } catch {
          return null;
        }
      }),
  ],
])('a value that contains itself twice is one too_deep, inside %s', (_, wrap) => {
  const cycle = { children: [] };
  cycle.children.push(cycle, cycle);
  const schema = k.object({ before: k.string().optional(), tree: wrap(tree()) });
  expect(issuesOf(schema, { before: 1, tree: cycle })).toMatchObject([{ code: 'too_deep' }]);
  expect(schema.is({ tree: cycle })).toBe(false);
});

test('a cycle ends an async run too', async () => {
  const Tree = k.object({ id: k.unknown().refineAsync(async () => true), children: k.array(k.lazy(() => Tree)) });
  const cycle = { children: [] };
  cycle.children.push(cycle, cycle);
  expect((await Tree.validateAsync(cycle)).issues).toMatchObject([{ code: 'too_deep' }]);
});

test('a recursive union is not exponential', () => {
  let visits = 0;
  const branch = (key) =>
    k.object({ spy: k.custom(() => ++visits < 1000), children: k.array(k.lazy(() => Tree)), [key]: k.string() });
  const Tree = k.union([branch('a'), branch('b')]);
  expect(Tree.validate(nested(40)).ok).toBe(false);
  expect(visits).toBeLessThan(200);
});

test('a schema that is only itself does not hang', () => {
  const self = k.lazy(() => self);
  expect(faults(self, 1)).toEqual(['too_deep']);
});
