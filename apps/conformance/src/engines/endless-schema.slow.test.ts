import * as k from '@kit/fluent';
import { issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const nested = (depth, leaf) => (depth ? { n: nested(depth - 1, leaf) } : leaf);

test('a union whose lazy getter builds it anew each time does not run on', () => {
  const make = () => k.union([k.object({ n: k.lazy(make), x: k.string() }), k.object({ n: k.lazy(make) }), k.null()]);
  expect(make().parse(nested(4, null))).toEqual(nested(4, null));
  expect(issuesOf(make(), nested(40, null)).map(({ code }) => code)).toEqual(['too_complex']);
});
