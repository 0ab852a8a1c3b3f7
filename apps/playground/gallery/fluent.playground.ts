// Edit this file or the data.
import * as k from '@kit/fluent';

export const Address = k.object({
  city: k.string().nonEmpty(),
  country: k.string().length(2),
});

export const User = k
  .object({
    name: k.string().trim().min(2),
    email: k.string().email(),
    age: k.integer().min(13).optional(),
    role: k.enum(['admin', 'editor', 'viewer']),
    tags: k.array(k.string()).default([]),
    address: Address,
  })
  .strict();
