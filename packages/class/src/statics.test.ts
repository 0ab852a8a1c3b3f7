import { AsyncCheck, Field, MapSchema, model } from '@kit/class';
import { inspect, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { list } from '@kit/rules';
import { shape } from '@kit/sugar';
import { faults } from '@kit/testing';
import { tagged } from '@kit/variant';
import { expect, test } from 'vitest';

class User extends MapSchema {
  name = Field.string({ key: 'user_name' });
}

class Admin extends User {
  level = Field.integer({ default: 1 });
}

const ann = { user_name: 'Ann' };

test('a class has the methods of a schema, and a subclass has its own', async () => {
  expect([ann].map(User.parse)).toEqual([{ name: 'Ann' }]);
  expect(Admin.parse(ann)).toEqual({ name: 'Ann', level: 1 });
  expect([User.is(ann), User.is({}), User.validate({}).ok]).toEqual([true, false, false]);
  expect(User['~standard'].validate(ann)).toEqual({ value: { name: 'Ann' } });
  expect(String(Admin)).toContain('class Admin');
  expect(inspect(Admin)).toEqual(inspect(new Admin()));
  class Free extends User {
    free = new AsyncCheck(async ({ name }) => name !== 'root');
  }
  expect(await Free.parseAsync(ann)).toEqual({ name: 'Ann' });
  expect((await Free.validateAsync({ user_name: 'root' })).ok).toBe(false);
});

test('a class nests in every flavour', () => {
  class Team extends MapSchema {
    lead = new Field(Admin);
    members = Field.list(User);
  }
  expect(faults(Team, { lead: {}, members: [ann, {}] })).toEqual([
    'lead.user_name: required',
    'members[1].user_name: required',
  ]);
  for (const schema of [k.object({ user: User }), shape({ user: User })])
    expect(schema.parse({ user: ann })).toEqual({ user: { name: 'Ann' } });
  expect(list(User).parse([ann])).toEqual([{ name: 'Ann' }]);
  expect(model(User, ({ name }) => name).parse(ann)).toBe('Ann');
  class Robot extends MapSchema {
    kind = Field.literal('robot');
  }
  expect(tagged('kind', [Robot]).tags).toEqual(['robot']);
  expect(tagged('kind', { user: User }).parse({ kind: 'user', ...ann })).toEqual({ kind: 'user', name: 'Ann' });
});

test('classes may name themselves and each other, and a cycle in the data is still caught', () => {
  class Folder extends MapSchema {
    files = Field.list(File);
    folders = new Field(k.array(Folder));
  }
  class File extends MapSchema {
    link = new Field(Folder, { optional: true });
  }
  const input = { files: [{ link: { files: [1], folders: [] } }], folders: [] };
  expect(faults(Folder, input)).toEqual(['files[0].link.files[0]: invalid_type']);
  const file = {};
  file.link = { files: [file], folders: [] };
  expect(faults(File, file)).toEqual([expect.stringMatching(/too_deep$/)]);
});

test('static options are inherited, and are for the class and not for an instance', () => {
  class Strict extends User {
    static options = { unknownKeys: 'strict' };
  }
  class Child extends Strict {
    static options = { table: 'children' };
  }
  const input = { ...ann, extra: 1 };
  for (const schema of [Strict, Child]) expect(faults(schema, input)).toEqual(['extra: unknown_key']);
  expect(new Strict().parse(input)).toEqual({ name: 'Ann' });
  expect(faults(new Strict(Strict.options), input)).toEqual(['extra: unknown_key']);
  class Misspelt extends User {
    static options = { unknownkeys: 'strict' };
  }
  expect(() => Misspelt.parse(ann)).toThrow(SchemaError);
});

test('a class may have statics of its own under the same names', () => {
  class Own extends User {
    static options = ['a', 'b'];
    static validate = () => 'mine';
    static parse(text) {
      return new Own().parse(JSON.parse(text));
    }
  }
  expect([Own.validate(), Own.parse('{"user_name":"Ann"}')]).toEqual(['mine', { name: 'Ann' }]);
  expect(k.array(Own).parse([ann])).toEqual([{ name: 'Ann' }]);
  expect(User.validate(ann).ok).toBe(true);
});

test('one instance is made, when it is first needed, and a failure to make it is not remembered', () => {
  let made = 0;
  class Counted extends MapSchema {
    constructor() {
      super();
      if (++made === 1) throw new RangeError('Not yet');
    }
  }
  expect([Counted['~standard'].vendor, made]).toEqual(['kit', 0]);
  expect(() => Counted.parse({})).toThrow(RangeError);
  expect([Counted.is({}), k.array(Counted).is([{}]), made]).toEqual([true, true, 2]);
});
