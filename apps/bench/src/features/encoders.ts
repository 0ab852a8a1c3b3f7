import { encoder } from '@kit/core';
import * as k from '@kit/fluent';
import * as z from 'zod';
import type { Features } from './feature.js';

const kText = k.string();
const day = new Date('2030-01-31');
const noon = new Date('2030-01-31T12:00:00Z');
const big = { decode: BigInt, encode: String };

const kTime = kText.isoDateTime().toDate();
const kBig = k.codec(kText.digits(), k.bigint(), big);

// zod's way back is a codec with its sides swapped, which is a schema that it can compile as Kit does an encoder.
const zInt = z.codec(z.int(), z.string(), { decode: String, encode: Number });
const zBig = z.codec(z.bigint(), z.string().regex(/^\d+$/), { decode: big.encode, encode: big.decode });
const toText = (length: number): { decode: (date: Date) => string; encode: (text: string) => Date } => ({
  decode: (date) => date.toISOString().slice(0, length),
  encode: (text) => new Date(text),
});
const zTime = z.codec(z.date(), z.iso.datetime(), toText(24));

export const ENCODERS: Features = {
  'encoder of toInt': [encoder(kText.toInt()), zInt, [7, 1250, -36], [1.5, '7']],
  'encoder of a day': [encoder(kText.isoDate().toDate()), z.codec(z.date(), z.iso.date(), toText(10)), [day], ['a']],
  'encoder of a time': [encoder(kTime), zTime, [day, noon], ['a']],
  'encoder of a codec': [encoder(kBig), zBig, [7n, 1999n], [-1n, 7]],
  'encoder of an object': [
    encoder(k.object({ id: kText.toInt(), name: kText.min(1), at: kTime, totals: k.array(kBig) })),
    z.object({ id: zInt, name: z.string().min(1), at: zTime, totals: z.array(zBig) }),
    [{ id: 7, name: 'Ada', at: noon, totals: [1n, 20n] }],
    [{ id: 7, name: '', at: noon, totals: [] }],
  ],
};
