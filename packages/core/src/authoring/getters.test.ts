import { coerce, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { faults } from '@kit/testing';
import { expect, test, vi } from 'vitest';

const Tree = k.object({
  name: k.string(),
  get children() {
    return k.array(Tree);
  },
  get next() {
    return Tree.exactOptional();
  },
});
const leaf = { name: 'a', children: [] };

test('a getter may name its own schema', () => {
  expect(Tree.parse({ ...leaf, children: [{ ...leaf, extra: 1 }] })).toStrictEqual({ ...leaf, children: [leaf] });
  expect(faults(Tree, { ...leaf, next: { ...leaf, children: [{ children: [], next: undefined }] } })).toEqual([
    'next.children[0].name: required',
    'next.children[0].next: required',
  ]);
  expect(String(Tree)).toMatch(/^\{ name: string, children: Array<\{ name.*next\?: /);
});

test('two schemas may name each other, and each getter is called once, at first use', () => {
  const read = vi.fn(() => Post.array().default([]));
  const User = k
    .object({
      get posts() {
        return read();
      },
    })
    .strict()
    .extend({
      get pinned() {
        return Post.optional();
      },
    });
  const Merged = k.object({}).merge(User).omit(['pinned']);
  expect(read).not.toHaveBeenCalled();
  const Post = k.object({ author: User });
  expect(Merged.parse({ posts: [{ author: {} }] })).toStrictEqual({ posts: [{ author: { posts: [] } }] });
  expect(User.shape.posts.unwrap().element).toBe(Post);
  expect(read).toHaveBeenCalledOnce();
});

test('edits and coerce reach a getter', () => {
  expect(faults(Tree.partial(), {})).toEqual([]);
  expect(faults(Tree.deepPartial(), { children: [{ children: [{}] }] })).toEqual([]);
  expect(faults(Tree.required(), leaf)).toEqual(['next: required']);
  const List = k.object({
    n: k.number(),
    get next() {
      return List.optional();
    },
  });
  expect(coerce(List).parse(new URLSearchParams('n=1&next.n=2'))).toEqual({ n: 1, next: { n: 2 } });
});

test('data that contains itself is too deep, and a getter must give a schema', () => {
  const loop = { ...leaf };
  loop.next = loop;
  expect(Tree.validate(loop).issues).toMatchObject([{ code: 'too_deep' }]);
  expect(() =>
    k
      .object({
        get a() {
          return 1;
        },
      })
      .parse({}),
  ).toThrow(new SchemaError('Expected a schema for the key "a"'));
});

test('an async check behind a getter is awaited in a tagged union', async () => {
  const slow = k.object({
    t: k.literal('a'),
    get n() {
      return k.number().refine(async (n) => n > 0);
    },
  });
  const schema = k.union([slow, k.object({ t: k.literal('b') })]);
  expect((await schema.validateAsync({ t: 'a', n: 0 })).issues).toMatchObject([{ path: ['n'] }]);
});

test('an absent key and an undefined one stay apart where results are remembered', () => {
  const next = (key) =>
    k.object({
      [key]: k.null(),
      get kids() {
        return k.array(Either);
      },
      get twin() {
        return Either.exactOptional();
      },
    });
  const Either = k.union([next('a').refine(() => true), next('b')]);
  const kid = { a: null, kids: [] };
  expect(faults(Either, { a: null, kids: [kid, { ...kid, twin: undefined }, kid] })).toEqual([
    'kids[1].twin: required',
  ]);
});
