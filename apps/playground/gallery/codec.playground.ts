// A codec is a conversion with a way back.
// Choose RoundTrip in the panel to see it.
import { encoder } from '@kit/core';
import * as k from '@kit/fluent';

const Cents = k.codec(k.string().digits(), k.bigint(), {
  decode: BigInt,
  encode: String,
});

const Invoice = k.object({
  due: k.string().isoDate().toDate(),
  total: Cents.describe('In cents, as text'),
  currency: k.enum(['EUR', 'USD']).default('EUR'),
});

export const RoundTrip = Invoice.pipe(encoder(Invoice));

export default Invoice;
