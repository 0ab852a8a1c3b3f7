import * as k from '@kit/fluent';
import { expect, test } from 'vitest';

test.each([[[]], [['a']], [['b', 'c']], [['a', 'b', 'c']]])(
  'code that was generated for objects with the keys %j keeps the keys of any other, in order',
  (usual) => {
    const maybe = k.number().optional();
    const schema = k.object({ a: maybe, id: k.number(), b: maybe, c: maybe });
    for (let call = 0; call < 2000; call++)
      schema.parse({ id: 1, ...Object.fromEntries(usual.map((key) => [key, 1])) });
    const forms = (key) => [[], [[key, undefined]], [[key, 2]]];
    for (const a of forms('a'))
      for (const b of forms('b'))
        for (const c of forms('c')) {
          const entries = [...a, ['id', 1], ...b, ...c];
          expect(Object.entries(schema.parse(Object.fromEntries(entries.toReversed())))).toEqual(entries);
        }
  },
);
