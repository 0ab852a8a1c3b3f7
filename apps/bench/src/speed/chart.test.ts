import { expect, test } from 'vitest';
import { drawChart } from './chart.js';

const part = {
  title: '`parse` <small> & large',
  kit: [10, 100],
  peers: new Map([
    ['slow', [40, 1600]],
    ['narrow', [5, undefined]],
    ['even', [10, 101]],
    ['unable', [undefined, undefined]],
  ]),
};

const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>(.*?)</g)].map(([, content]) => content);

test('each peer is worded by its geometric mean, and the best peer by the fastest on each workload', () => {
  expect(textsOf(drawChart([part], [])).slice(2, -1)).toEqual([
    'Kit',
    ...['best peer', '1.4x faster'],
    ...['narrow*', '2.0x faster'],
    ...['even', 'level'],
    ...['slow', '8.0x slower'],
  ]);
});

test('a bar is as long as its library is fast', () => {
  const lengths = [...drawChart([part], []).matchAll(/class="(?:kit|best|peer)".*? width="(\d+)"/g)];
  expect(lengths.map(([, length]) => Number(length))).toEqual([60, 84, 120, 60, 8]);
});

test('titles and conditions stay text', () => {
  const texts = textsOf(drawChart([part], ['a <b> processor']));
  expect([texts[1], texts.at(-1)]).toEqual(['parse() &lt;small> &amp; large', 'a &lt;b> processor']);
});
