// A schema of any flavour nests in any other.
import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import { minLength, string } from '@kit/rules';
import { isGte, isInt } from '@kit/sugar';
import { tagged } from '@kit/variant';

class Owner extends MapSchema {
  team = new Field(string([minLength(2)]));
  contact = new Field(k.string().email());
}

export const Probe = tagged('kind', {
  http: k.object({ url: k.string().url() }),
  tcp: k.object({ port: isInt().and(isGte(1)) }),
});

export const Service = k
  .object({
    name: string([minLength(3)]),
    replicas: isInt().and(isGte(1)),
    owner: Owner,
    probes: k.array(Probe),
  })
  .strict();
