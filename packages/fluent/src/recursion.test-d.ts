import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

test('a getter may name its own schema, with no annotation', () => {
  interface Tree {
    name: string;
    children: Tree[];
    next?: Tree | undefined;
    previous: Tree | null;
    twin?: Tree;
  }
  const Tree = k.object({
    name: k.string(),
    get children() {
      return k.array(Tree);
    },
    get next() {
      return Tree.optional();
    },
    get previous() {
      return Tree.nullable();
    },
    get twin() {
      return Tree.exactOptional();
    },
  });
  expectTypeOf(Tree.parse(0)).toEqualTypeOf<Tree>();
  expectTypeOf(Tree.shape.children.element.shape.name).toEqualTypeOf<k.StringChain>();
});

test('two schemas may name each other', () => {
  const User = k.object({
    age: k.string().toInt(),
    get posts() {
      return Post.array().default([]);
    },
  });
  const Post = k.object({
    get author() {
      return User;
    },
    get replies() {
      return k.record(k.string(), Post);
    },
  });
  expectTypeOf(User.parse(0).posts[0]!.replies['a']!.author.age).toEqualTypeOf<number>();
  expectTypeOf<k.InferInput<typeof Post>['author']['age']>().toEqualTypeOf<string>();
});

test('through edits and unions', () => {
  const Folder = k
    .object({ id: k.number() })
    .extend({
      get items() {
        return k.array(Folder);
      },
    })
    .loose();
  expectTypeOf(Folder.parse(0).items[0]!.items[0]!.id).toEqualTypeOf<number>();
  const Sum = k.union([
    k.number(),
    k.object({
      get terms() {
        return k.array(Sum);
      },
    }),
  ]);
  type Sum = number | { terms: Sum[] };
  expectTypeOf(Sum.parse(0)).toExtend<Sum>();
  expectTypeOf<Sum>().toExtend<k.Infer<typeof Sum>>();
  expectTypeOf(Sum.parse(0)).not.toBeAny();
});

test('every other field must still be a schema', () => {
  // @ts-expect-error not a schema
  k.object({ a: 1 });
  k.object({
    // @ts-expect-error not called
    a: k.string,
    get b() {
      return k.string();
    },
  });
});

test('a loose object keeps its own keys', () => {
  const Property = k
    .object({
      type: k.string(),
      get items() {
        return Property.optional();
      },
      get properties() {
        return k.record(k.string(), Property).optional();
      },
      get parent() {
        return Property.nullable();
      },
    })
    .loose();
  const read = (property: k.Infer<typeof Property>): { type: string } => property;
  expectTypeOf(read).parameter(0).toHaveProperty('type').toEqualTypeOf<string>();
  expectTypeOf(Property.parse(0).parent!.properties!['a']!.items!.type).toEqualTypeOf<string>();
});
