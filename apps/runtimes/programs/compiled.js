// What `kit compile` wrote. `Order` has a callback with state, so Kit looks for its code in the file once it is hot.
import { observer } from '@kit/core/internal';
import * as schemas from '../schemas/orders.compiled.js';

const counts = { asked: 0, missed: 0 };
observer.onSource = () => counts.asked++;
observer.onFailure = () => counts.missed++;

export function respond({ name, input }) {
  if (name === undefined) return { used: counts.asked > 0, missed: counts.missed };
  let result;
  for (let round = 0; round < 1000; round++) result = schemas[name].validate(input);
  return result.ok ? result.value : result.issues.map(({ code, path }) => [code, ...path]);
}

export const exchanges = [
  [{ name: 'Query', input: { page: '2' } }, { page: 2 }],
  [{ name: 'Query', input: { page: '0' } }, [['too_small', 'page']]],
  [{ name: 'Tree', input: [[], [[1]]] }, [['invalid_type', 1, 0, 0]]],
  [{}, { used: false, missed: 0 }],
  [{ name: 'Order', input: { items: [1], other: 1 } }, { items: [1] }],
  [{ name: 'Order', input: { items: ['a'] } }, [['invalid_format', 'items', 0]]],
  [{ name: 'Order', input: { items: [1, 2, 3] } }, [['custom']]],
  [{}, { used: true, missed: 0 }],
];

/** The lean build has no emitter, so it looks for no code. */
export const leanExchanges = [...exchanges.slice(0, -1), [{}, { used: false, missed: 0 }]];
