// A class finds its own fields, and a subclass
// adds to them.
import { Field, MapSchema } from '@kit/class';

class Settings extends MapSchema {
  theme = Field.enum(['light', 'dark']);
  digest = Field.boolean({ default: false });
}

export class User extends MapSchema {
  name = Field.string({ min: 2, key: 'user_name' });
  settings = new Field(Settings);
}

export class Admin extends User {
  static options = { unknownKeys: 'strict' };
  level = Field.integer({ min: 1, max: 3 });
}
