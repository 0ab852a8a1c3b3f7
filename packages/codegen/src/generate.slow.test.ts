import { encoder } from '@kit/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from './index.js';
import { workspace } from './testing/workspace.js';

const shop = workspace({}, 'shop');
const load = (name) => shop.load(`out/${name}.js`);
const issues = (schema, input) => schema.validate(input).issues?.map(({ path, code }) => `${path.join('.')} ${code}`);
const id = '123e4567-e89b-42d3-a456-426614174000';
let complaints;

beforeAll(() => {
  expect(generate(shop.sources())).toMatchObject({ problems: [], warnings: [] });
  complaints = shop.compile('--outDir', 'out', '--declaration');
});

describe('the output compiles', () => {
  test('with nodenext and declarations', () => {
    expect(complaints).toBe('');
  });

  test('with a bundler and the strictest options', () => {
    const flags = `--noEmit --module preserve --moduleResolution bundler --exactOptionalPropertyTypes --verbatimModuleSyntax
      --noUncheckedIndexedAccess --noUnusedLocals --noUnusedParameters --noPropertyAccessFromIndexSignature`;
    expect(shop.compile(...flags.split(/\s+/))).toBe('');
  });

  test('and stops compiling when a type gains a property', () => {
    const app = workspace({ 'a.ts': '/** @schema */ export interface A { a?: string }' });
    generate(app.sources());
    app.write('a.ts', '/** @schema */ export interface A { a?: string; added: number }');
    expect(app.compile('--noEmit')).toMatch(/a\.schema\.ts[^]*added/);
  });
});

test('a file is generated the same alone as with the others', () => {
  const { outputs } = generate([shop.path('classes.ts')], { check: true });
  expect(outputs).toEqual(
    ['classes', 'values'].map((name) => ({ file: shop.path(`${name}.schema.ts`), status: 'unchanged' })),
  );
});

describe('types', () => {
  const profile = { id, name: 'Ann', email: 'ann@example.com', nick: null };

  test('required, optional, nullable and defaults', () => {
    const { profileSchema } = load('values.schema');
    expect(profileSchema.parse({ ...profile, other: 1 })).toStrictEqual({ ...profile, role: 'guest', tags: [] });
    expect(issues(profileSchema, { age: null })).toEqual([
      'id required',
      'name required',
      'email required',
      'age invalid_type',
      'nick required',
    ]);
  });

  test('tags on properties and on aliases', () => {
    const input = { id: 'x', name: 'A', email: 'a@b.co', age: 150, nick: '', role: 'Admin', tags: ['A'] };
    expect(issues(load('values.schema').profileSchema, input)).toEqual([
      'id invalid_format',
      'name too_small',
      'email too_small',
      'age too_big',
      'role invalid_value',
      'tags.0 invalid_format',
    ]);
    expect(issues(load('values.schema').profileSchema, { ...profile, age: 1.5, tags: ['a', 'a'] })).toHaveLength(2);
  });

  test('a comment stays text', () => {
    expect(shop.read('values.schema.ts')).toContain(
      String.raw`.describe('Somebody\'s "profile", with ` +
        '`ticks`' +
        String.raw`, a \\ and *\\/ and ` +
        "${text}.\\nSecond line.')",
    );
  });

  test("a type argument keeps its alias's tags", () => {
    const { emailPageSchema, slugPageSchema } = load('values.schema');
    expect(issues(emailPageSchema, { items: ['x'], next: 'y' })).toEqual([
      'items.0 invalid_format',
      'next invalid_format',
    ]);
    expect(issues(slugPageSchema, { items: ['a', 'b', 'c'], next: 'Y', total: 1 }).sort()).toEqual([
      'items too_big',
      'next invalid_format',
    ]);
  });

  test('utility types keep checks, and Partial drops defaults', () => {
    const { profilePatchSchema, loginSchema } = load('values.schema');
    expect(profilePatchSchema.parse({ id })).toStrictEqual({});
    expect(issues(profilePatchSchema, { name: 'A', email: 'not an email' })).toEqual([
      'name too_small',
      'email invalid_format',
    ]);
    expect(issues(loginSchema, { name: 'Ann', email: profile.email, password: '', id })).toEqual([
      'password too_small',
      'id unknown_key',
    ]);
  });

  const sink = {
    pair: ['a'],
    list: ['a@b.co', 1, 2],
    open: ['a', undefined],
    byName: { a: 'a@b.co' },
    byNumber: { 1: true },
    byRole: { ro: 'a@b.co' },
    at: new Date(0),
    seen: new Set([1]),
    links: new Map([['a', new URL('https://example.com')]]),
    big: 1n,
    level: 1,
    secret: 'a',
    staff: 'ro',
    mixed: false,
    code: 'a-b-c.1',
    anything: [],
    picked: 'Ann',
    handle: 'b@c',
    legacy: 'a-b_',
  };

  test('collections, enums and the rest', () => {
    expect(load('values.schema').kitchenSink.parse(sink)).toStrictEqual({
      ...sink,
      payload: undefined,
      maybe: undefined,
    });
  });

  test.each([
    ['pair', ['a', 1, 2]],
    ['list', ['x']],
    ['open', ['a']],
    ['byName', { a: 'x' }],
    ['byNumber', { a: true }],
    ['byRole', { admin: 'x' }],
    ['at', '2030-01-01'],
    ['seen', new Set()],
    ['links', new Map([['a', 'https://example.com']])],
    ['big', 0n],
    ['level', 'High'],
    ['secret', 'c'],
    ['staff', 'guest'],
    ['mixed', 2],
    ['code', 'a-b.c'],
    ['anything', null],
    ['maybe', null],
    ['picked', 'A'],
    ['handle', 'a@c'],
    ['legacy', 'ab'],
  ])('refuses a bad %s', (key, value) => {
    expect(
      load('values.schema')
        .kitchenSink.validate({ ...sink, [key]: value })
        .issues.map(({ path }) => path[0]),
    ).toEqual([key]);
  });

  test('odd keys', () => {
    const input = { 'content-type': 'a', "it's": 1, '': 2, '${x}`\n\u2028': true, 0: 'b', ['__proto__']: 'c' };
    expect(Object.entries(load('values.schema').oddSchema.parse(input))).toEqual(Object.entries(input));
  });

  test('an index signature beside properties', () => {
    expect(issues(load('values.schema').headersSchema, { host: 'a', b: 'c', d: 1 })).toEqual(['d invalid_type']);
  });

  test('a union loses no key to a smaller member, and dispatches on a tag', () => {
    const { overlapSchema, actionSchema } = load('values.schema');
    expect(overlapSchema.parse({ a: 'a', b: 1 })).toEqual({ a: 'a', b: 1 });
    expect(issues(actionSchema, { type: 'add', count: 0 })).toEqual(['count too_small']);
  });

  test('a readonly collection is frozen', () => {
    const { pair, list } = load('values.schema').kitchenSink.parse(sink);
    expect([pair, list].map(Object.isFrozen)).toEqual([true, false]);
  });

  test('an optional key takes undefined, as its type does', () => {
    expect(load('book.schema').bookSchema.parse({ at: undefined })).toStrictEqual({ at: undefined });
  });

  test('defaults of every kind', () => {
    expect(load('values.schema').defaultsSchema.parse({})).toEqual({
      at: expect.any(Date),
      nested: { depth: -1, roles: ['admin'] },
      set: new Set(['a']),
      theme: 'light',
      owner: null,
      text: 'a @b',
    });
  });

  test('recursion across files, and two types of one name', () => {
    const input = { books: [{ author: { email: 'x', books: [] }, at: { city: 'a' }, from: { shelf: 1 } }] };
    expect(issues(load('people/author.schema').authorSchema, input)).toEqual([
      'books.0.author.email invalid_format',
      'books.0.at.shelf required',
      'books.0.from.city required',
    ]);
  });

  test('recursive types that are generic or not exported', () => {
    const { documentSchema, httpReplySchema } = load('book.schema');
    const input = { body: { a: [1, { b: null }] }, outline: { value: 'a', children: [{ value: 'b' }] } };
    expect(documentSchema.parse(input)).toEqual(input);
    expect(issues(documentSchema, { body: 1, outline: { value: 'a', children: [{ value: 1 }] } })).toEqual([
      'outline.children.0.value invalid_type',
    ]);
    expect(httpReplySchema.is({ ok: true })).toBe(true);
  });
});

describe('classes', () => {
  const ann = { first_name: 'Ann', mail: 'a@b.co', password_hash: 'h' };

  test('give an instance through the constructor, and data again', () => {
    const [{ User }, { userSchema, userToData }] = [load('classes'), load('classes.schema')];
    const user = userSchema.parse({ ...ann, created_at: '2030-01-01T00:00:00.000Z', friends: [ann] });
    expect(user).toBeInstanceOf(User);
    expect(user.friends[0]).toBeInstanceOf(User);
    expect([user.shout, user.initial, user.hasHash('h'), user.retries, user.createdAt.getUTCFullYear()]).toEqual([
      'ANN',
      'A',
      true,
      3,
      2030,
    ]);
    const filled = { ...ann, retries: 3, role: 'guest', friends: [] };
    expect(userToData(user)).toStrictEqual({ ...filled, created_at: '2030-01-01T00:00:00.000Z', friends: [filled] });
  });

  test("report issues under the data's keys", () => {
    expect(issues(load('classes.schema').userSchema, { ...ann, first_name: '', initial: 'X' })).toEqual([
      'first_name too_small',
      'initial unknown_key',
    ]);
  });

  test('a factory, whose exception is an issue', () => {
    const { rangeSchema, rangeToData } = load('classes.schema');
    expect(rangeToData(rangeSchema.parse({ from: 1, to: 2 }))).toEqual({ from: 1, to: 2 });
    expect(rangeSchema.validate({ from: 2, to: 1 }).issues).toMatchObject([{ message: 'Not a valid Range' }]);
  });

  test('an object parameter, a hand-written schema and collected keys', () => {
    const { orderSchema, orderToData } = load('classes.schema');
    const order = orderSchema.parse({ id: 'a', total: '2.5', extra: 1, more: 2 });
    expect(order).toEqual({ id: 'a', total: { cents: 250 }, extra: { extra: 1, more: 2 } });
    expect(orderToData(order)).toStrictEqual({ id: 'a', total: '2.5', extra: 1, more: 2 });
    expect(issues(orderSchema, { total: null, more: 'x' })).toEqual(['id required', 'more invalid_type']);
  });

  const range = { from: 1, to: 2 };
  test.each([
    { 'one-of': range, 'some-pair': [range], 'last-event': { 'event-type': 'a', at: range } },
    { 'one-of': [range], 'some-pair': [range, range], 'last-event': { 'event-type': 'b', 'long-name': 'x' } },
    { 'one-of': 'text', 'some-pair': [range], 'to-string': 'x' },
    { 'one-of': null, 'some-pair': [range] },
  ])('inside collections and unions, there and back %#', (more) => {
    const { bundleSchema, bundleToData } = load('classes.schema');
    const data = {
      'by-name': { a: range },
      'by-number': new Map([[1, range]]),
      'all-ranges': new Set([range]),
      'boxed-mail': { content: 'a@b.co' },
      ...more,
    };
    const bundle = bundleSchema.parse(data);
    expect(bundle.byName.a).toBeInstanceOf(load('classes').Range);
    expect(bundleToData(bundle)).toStrictEqual(data);
    expect(issues(bundleSchema, { ...data, 'boxed-mail': { content: 'x' } })).toEqual([
      'boxed-mail.content invalid_format',
    ]);
  });

  test('a kept unknown key cannot stand in for a renamed property', () => {
    const { passthroughSchema, passthroughToData } = load('classes.schema');
    expect(passthroughSchema.parse({ firstName: 1, other: 2 })).toStrictEqual({ other: 2 });
    expect(passthroughToData({ firstName: 'a', other: 2 })).toStrictEqual({ first_name: 'a', other: 2 });
  });

  test('a hierarchy across files', () => {
    const { shapeSchema, shapeToData } = load('shapes.schema');
    const data = {
      kind: 'group',
      parts: [
        { kind: 'square', side: 2 },
        { kind: 'group', parts: [{ kind: 'square', side: 1 }] },
      ],
    };
    expect(shapeSchema.parse(data).area()).toBe(5);
    expect(shapeToData(shapeSchema.parse(data))).toStrictEqual(data);
    expect(issues(shapeSchema, { kind: 'circle' })).toEqual(['kind invalid_value']);
    expect(() => shapeToData(new (class extends load('shapes').Shape {})())).toThrow('has no schema');
  });

  test.each([
    ['Animal', 'Animal'],
    ['Dog', 'Dog'],
    ['puppy', 'Puppy'],
  ])('a discriminator that only the data has: %s', (type, name) => {
    const { animalSchema, animalToData } = load('shapes.schema');
    const animal = animalSchema.parse({ type });
    expect(animal).toStrictEqual(new (load('shapes')[name])());
    expect(animalToData(animal)).toEqual({ type, name: 'nobody' });
  });

  test("names that clash with the output's own, in a file that imports its output", () => {
    const { Map: Atlas, data } = load('clashes');
    const atlas = Atlas.parse({ state: 0, places: new Map([['a', { exact: 'b' }]]), when: new Date(0) });
    expect(atlas.places.get('a')).toBeInstanceOf(data);
  });
});

describe('the way back', () => {
  const range = { from: 1, to: 2 };
  const user = { first_name: 'Ann', mail: 'a@b.co', password_hash: 'h', created_at: '2030-01-01T00:00:00.000Z' };

  test.each([
    ['classes', 'user', { ...user, friends: [user] }],
    ['classes', 'passthrough', { first_name: 'a', other: 2 }],
    [
      'classes',
      'bundle',
      {
        'by-name': { a: range },
        'by-number': new Map([[1, range]]),
        'all-ranges': new Set([range]),
        'some-pair': [range],
        'one-of': [range],
        'boxed-mail': { content: 'a@b.co' },
        'last-event': { 'event-type': 'a', at: range },
      },
    ],
    ['shapes', 'shape', { kind: 'group', parts: [{ kind: 'square', side: 2 }] }],
    ['shapes', 'animal', { type: 'Animal' }],
    ['shapes', 'animal', { type: 'puppy' }],
    ['idioms', 'scores', { best_range: range, other: range }],
    ['idioms', 'labels', { main_label: 'a', other: range }],
    ['idioms', 'account', { Role: 'guest', Nick: 'a' }],
    ['idioms', 'ticket', { title: 'a' }],
    ['edges', 'bag', { name: 'a', color: 'red' }],
    ['edges', 'mail', { to: { street_name: 'a' } }],
  ])('encoder and toData agree: %s %s', (file, name, data) => {
    const { [`${name}Schema`]: schema, [`${name}ToData`]: toData } = load(`${file}.schema`);
    const value = schema.parse(data);
    const encoded = encoder(schema).parse(value);
    expect(encoded).toMatchObject(data);
    expect(encoded).toStrictEqual(toData(value));
  });

  test('encoder validates, and toData does not', () => {
    const { userSchema, userToData } = load('classes.schema');
    const nameless = Object.assign(userSchema.parse(user), { firstName: '' });
    expect(issues(encoder(userSchema), nameless)).toEqual(['first_name too_small']);
    expect(userToData(nameless).first_name).toBe('');
    expect(encoder(userSchema).validate({ ...nameless }).issues).toMatchObject([{ message: 'Expected User' }]);
  });
});

describe('edges', () => {
  const parse = (name, input) => load('edges.schema')[`${name}Schema`].parse(input);

  test('a named union hides no field of a larger member', () => {
    expect(parse('verdict', { id: '1', comment: 'c', more: 1 })).toStrictEqual({ id: '1', comment: 'c' });
    expect(parse('verdict', { id: '1', a: 1, comment: 2 })).toStrictEqual({ id: '1', a: 1 });
  });

  test('the class that asks for most wins, across named unions', () => {
    const made = [{ a: 1 }, { a: 1, b: 1 }, { a: 1, b: 1, c: 1 }].map((input) => parse('sized', input));
    expect(made.map(({ constructor }) => constructor.name)).toEqual(['One', 'Two', 'Three']);
  });

  test('members with renamed keys merge too', () => {
    const data = { mail_to: 'a', call_at: '2030-01-01' };
    const value = parse('reach', data);
    expect(value).toStrictEqual({ mailTo: 'a', callAt: new Date('2030-01-01') });
    expect(encoder(load('edges.schema').reachSchema).parse(value)).toStrictEqual(data);
  });

  test("a class's index signature keeps and checks other keys, which cannot replace its own members", () => {
    const { bagSchema, sackSchema, sackToData } = load('edges.schema');
    expect(parse('bag', { name: 'a', color: 'red' })).toEqual({ name: 'a', color: 'red' });
    expect(issues(bagSchema, { name: 'a', size: 1 })).toEqual(['size invalid_type']);
    const sack = sackSchema.parse({ secret: 2, open: 3, other: 4 });
    expect([sack.open(), sackToData(sack)]).toEqual([1, { other: 4 }]);
  });

  const lists = { none: [], few: [1], tags: [{ name: 'a' }], mails: ['a@b.co'], pair: [1, 2], some: [1], first: ['a'] };

  test('types that are arrays', () => {
    expect(parse('lists', { ...lists, both: [{ name: 'a', n: 1, x: 1 }] })).toStrictEqual({
      ...lists,
      both: [{ name: 'a', n: 1 }],
    });
  });

  test.each([
    ['none', [1]],
    ['few', [1, 2, 3]],
    ['few', [1, 1]],
    ['tags', [{}]],
    ['mails', ['a']],
    ['pair', [1]],
    ['pair', [1, 2, 3]],
    ['some', []],
    ['some', [1, 'a']],
    ['first', []],
  ])('refuses a bad %s', (key, value) => {
    expect(issues(load('edges.schema').listsSchema, { ...lists, [key]: value })[0]).toMatch(key);
  });

  test('brands, wherever they stand', () => {
    const brands = {
      either: 1,
      set: new Set([1]),
      byName: { a: 'b' },
      secret: new Set([2]),
      both: { a: { name: 'a' } },
    };
    expect(parse('brands', brands)).toStrictEqual(brands);
    expect(issues(load('edges.schema').brandsSchema, { ...brands, set: new Set(['a']), both: { a: 1 } })).toEqual([
      'set.0 invalid_type',
      'both.a invalid_type',
    ]);
  });
});
