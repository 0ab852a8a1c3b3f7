// Each flavour adopts and edits the schemas of
// the others. Pick an export in the panel.
import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import { omit } from '@kit/rules';
import { isEmail, isUuid, shape } from '@kit/sugar';

export const Account = shape({
  id: isUuid(),
  email: isEmail(),
});

const Unsaved = omit(Account, ['id']);

export class Member extends MapSchema.from(Unsaved) {
  name = Field.string({ trim: true, min: 2 });
}

export const Patch = k
  .from(Member)
  .partial()
  .extend({ reason: k.string().nonEmpty() })
  .strict();
