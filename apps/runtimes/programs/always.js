// With `compile: 'always'`, a schema that is built in a request asks for generated code at once.
import { configure } from '@kit/core';
import * as k from '@kit/fluent';

configure({ compile: 'always' });
k.object({ name: k.string() }).parse({ name: 'start-up' });

export function respond({ limit, list }) {
  return k.array(k.integer()).max(limit).is(list);
}

export const exchanges = Array.from({ length: 20 }, (_, limit) => [{ limit, list: [1, 2, 3] }, limit >= 3]);
