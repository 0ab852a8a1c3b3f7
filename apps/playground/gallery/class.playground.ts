// A class finds its own fields, and a subclass
// adds to them.
import { Field, MapSchema } from '@kit/class';

class Settings extends MapSchema {
  theme = Field.enum(['light', 'dark']);
  digest = Field.boolean({ default: false });
}

class User extends MapSchema {
  name = Field.string({ min: 2, key: 'user_name' });
  settings = new Field(new Settings());
}

class Admin extends User {
  level = Field.integer({ min: 1, max: 3 });
}

export const user = new User();
export const admin = new Admin({
  unknownKeys: 'strict',
});
