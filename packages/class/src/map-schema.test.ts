import { AsyncCheck, Check, Field, Map as MapAlias, MapSchema, Validator } from '@kit/class';
import { coerce, defineCheck, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { isNotEmpty, isOneOf } from '@kit/sugar';
import { faults, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

class Settings extends MapSchema {
  theme = new Field(isOneOf(['light', 'dark']));
}

class User extends MapAlias {
  name = new Field([k.string(), isNotEmpty()], { key: 'user_name' });
  settings = new Field(new Settings(), { nullable: true });
  note = 'not a field';
}

class Admin extends User {
  level = new Field(k.integer(), { default: 1 });
}

test('a class finds its own fields and those that it inherits', () => {
  const input = { level: undefined, settings: null, user_name: 'Ann', note: '' };
  expect(Object.entries(new Admin().parse(input))).toEqual([
    ['name', 'Ann'],
    ['settings', null],
    ['level', 1],
  ]);
  expect(faults(new Admin(), { user_name: '', settings: { theme: 'x' } })).toEqual([
    'user_name: too_small',
    'settings.theme: invalid_value',
  ]);
  expect([input].map(new User().parse)).toEqual([{ name: 'Ann', settings: null }]);
});

test('an overriding field keeps its place', () => {
  class Guest extends Admin {
    name = Field.string({ default: 'guest' });
  }
  expect(Object.entries(new Guest().parse({ settings: null }))).toEqual([
    ['name', 'guest'],
    ['settings', null],
    ['level', 1],
  ]);
});

test('unknownKeys', () => {
  const input = { theme: 'dark', them: 1 };
  expect(new Settings().parse(input)).toEqual({ theme: 'dark' });
  expect(new Settings({ unknownKeys: 'loose' }).parse(input)).toEqual(input);
  expect(faults(new Settings({ unknownKeys: 'strict' }), input)).toEqual(['them: unknown_key']);
  expect(() => new Settings({ unknownKeys: 'keep' })).toThrow(SchemaError);
});

test('shorthands', () => {
  const even = defineCheck({ code: 'even', message: 'Odd', test: (n) => n % 2 === 0 });
  class All extends MapSchema {
    text = Field.string({ min: 2, max: 9, pattern: /^a/, format: 'email' });
    ratio = Field.number({ max: 1, multipleOf: 0.5 });
    count = new Field([Field.integer({ min: 0 }), even()]);
    flag = Field.boolean({ optional: true, message: 'Yes or no' });
    at = Field.date({ max: 'now', nullable: true });
    role = Field.enum({ A: 'a' }, { key: 'Role' });
    tags = Field.list(Field.string(), { max: 1, unique: true, default: [] });
  }
  const bad = { text: 'b', ratio: 1.2, count: 1, flag: 0, at: new Date(9e12), Role: 'A', tags: ['x', 'x'] };
  expect(faults(new All(), bad)).toEqual([
    ...['too_small', 'invalid_format', 'invalid_format'].map((code) => `text: ${code}`),
    ...['ratio: too_big', 'ratio: not_multiple_of', 'count: even', 'flag: invalid_type', 'at: too_big'],
    ...['Role: invalid_value', 'tags: too_big', 'tags: not_unique'],
  ]);
  expect(messagesOf(new All(), bad)).toContain('Yes or no');
  const text = { text: 'a@b.co', ratio: '1', count: '2', at: null, Role: 'a' };
  expect(coerce(new All()).parse(text)).toEqual({ text: 'a@b.co', ratio: 1, count: 2, at: null, role: 'a', tags: [] });
});

test('a mistaken field is refused when built', () => {
  const builds = [
    () => Field.string({ minLength: 1 }),
    () => Field.string({ format: 'toString' }),
    () => Field.integer({ min: 2, max: 1 }),
    () => new Field(Validator),
    () => new Field(k.string(), { required: true }),
    () => new Field([]),
    () => new Field(Field.string({ key: 'a' })),
    () => new Settings({ unknownkeys: 'strict' }),
    () => new Field('text'),
  ];
  for (const build of builds) expect(build).toThrow(SchemaError);
});

test.each(['parse', 'validate', 'is', 'parseAsync', 'validateAsync', 'toString'])('a field may not hide %s', (name) => {
  class Defined extends MapSchema {
    [name] = Field.string();
  }
  class Assigned extends MapSchema {
    constructor() {
      super();
      this[name] = Field.string();
    }
  }
  const natively = () => Object.defineProperty(new Settings(), name, { value: Field.string(), enumerable: true });
  for (const make of [() => new Defined(), () => new Assigned(), natively]) {
    expect(() => make()[name]({})).toThrow(/would hide .* key option/);
    expect(() => k.array(make()).parse([{}])).toThrow(SchemaError);
  }
});

test('what is nearly a field, a repeated key and a check on no field are refused at first use', () => {
  const extras = [
    k.string(),
    Field.string,
    Settings,
    [Field.string()],
    { a: Field.string() },
    Field.string({ key: 'theme' }),
    new Check(() => true, { on: ['them'] }),
  ];
  for (const extra of extras) expect(() => Object.assign(new Settings(), { extra }).is({})).toThrow(SchemaError);
});

test('checks name properties, and report under keys', async () => {
  class SignUp extends MapSchema {
    name = Field.string();
    password = Field.string();
    again = Field.string({ key: 'password_2' });
    same = new Check(({ password, again }) => password === again, { on: ['password', 'again'], path: ['again'] });
  }
  class Unique extends SignUp {
    free = new AsyncCheck(async ({ name }) => name !== 'root', 'Taken');
  }
  expect(faults(new SignUp(), { password: 'a', password_2: 'b' })).toEqual(['name: required', 'password_2: custom']);
  expect(faults(new SignUp(), { name: '', password: 'a' })).toEqual(['password_2: required']);
  const { issues } = await new Unique().validateAsync({ name: 'root', password: 'a', password_2: 'a' });
  expect(issues).toMatchObject([{ message: 'Taken' }]);
});

test('recursion makes a bounded number of instances', () => {
  let made = 0;
  class Folder extends MapSchema {
    serial = made++;
    files = Field.list(() => new File());
    folders = new Field(() => k.array(new Folder()));
  }
  class File extends MapSchema {
    link = new Field(() => new Folder(), { optional: true });
  }
  let input = { files: [1], folders: [] };
  for (let level = 0; level < 50; level++) input = { files: [{ link: { files: [], folders: [input] } }], folders: [] };
  expect(faults(new Folder(), input)).toEqual([`${'files[0].link.folders[0].'.repeat(50)}files[0]: invalid_type`]);
  expect(made).toBeLessThan(20);
  input.folders.push(input);
  expect(faults(new Folder(), input)).toEqual([expect.stringMatching(/too_deep$/)]);
});

test('instances that were given different arguments keep their own fields', () => {
  class Countdown extends MapSchema {
    constructor(from = 3) {
      super();
      this.n = new Field(k.literal(from));
      if (from > 1) this.next = new Field(() => new Countdown(from - 1));
    }
  }
  expect(faults(new Countdown(), { n: 3, next: { n: 2, next: { n: 1 } } })).toEqual([]);
});

test('instances that differ in their fields are not taken for each other', () => {
  class Box extends MapSchema {
    static of(value) {
      return Object.assign(new Box(), { value });
    }
  }
  const boxes = new Field(() => k.tuple([9, 1].map((max) => Box.of(Field.string({ max })))));
  expect(faults(Box.of(boxes), { value: [{ value: 'ab' }, { value: 'ab' }] })).toEqual(['value[1].value: too_big']);
});

test('a check of a whole class says where it goes, and works there', () => {
  const dark = defineCheck({ code: 'dark', message: 'Too light', test: ({ theme }) => theme === 'dark' });
  class Bare extends Settings {
    check = dark();
  }
  expect(() => Bare.is({})).toThrow('MapSchema.from(new Field(');
  expect(() => new Check(dark())).toThrow('MapSchema.from(new Field(');
  const Dark = MapSchema.from(new Field(Settings, { checks: [dark()] }));
  expect([{ theme: 'dark' }, { theme: 'light' }].map((input) => Dark.is(input))).toEqual([true, false]);
});
