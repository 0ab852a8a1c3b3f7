import { AsyncValidator, Field, instance, MapSchema, model, Validator } from '@kit/class';
import * as k from '@kit/fluent';
import { faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

class Account {
  #balance;

  constructor({ owner, balance }) {
    this.owner = owner;
    this.#balance = balance;
  }

  balance() {
    return this.#balance;
  }
}

const Sound = instance(Account)
  .field('owner', ({ owner }) => owner, k.string().trim().min(1))
  .field('balance', (account) => account.balance(), k.number())
  .ref('debt', (account) => -account.balance())
  .refine((_, { debt }) => debt <= 100, { path: ['balance'], code: 'overdrawn' });

test('instance returns the live object, and refines once its fields are valid', () => {
  const account = new Account({ owner: ' Ann ', balance: 1 });
  expect(Sound.parse(account)).toBe(account);
  expect(account.owner).toBe(' Ann ');
  const list = [{ owner: 'Ann' }, new Account({ owner: '' }), new Account({ owner: 'Bo', balance: -101 })];
  expect(faults(k.array(Sound), list)).toEqual([
    '[0]: invalid_type',
    '[1].owner: too_small',
    '[1].balance: required',
    '[2].balance: overdrawn',
  ]);
});

test('instance takes async fields and refinements', async () => {
  const schema = Sound.field(
    'again',
    ({ owner }) => owner,
    k.lazy(() => k.string().refineAsync(async (name) => name !== 'root')),
  );
  const paths = async (checker, fields) =>
    (await checker.validateAsync(new Account(fields))).issues.map(({ path }) => path);
  expect(await paths(schema, { owner: 'root' })).toEqual([['balance'], ['again']]);
  expect(
    await paths(
      schema.refineAsync(async () => false),
      { owner: 'Ann', balance: 1 },
    ),
  ).toEqual([[]]);
});

test('model validates, builds and verifies', () => {
  class Fields extends MapSchema {
    owner = Field.string();
    balance = Field.number({ default: 0 });
  }
  const built = (verify) => model(new Fields(), (data) => new Account(data), { verify });
  expect(built(Sound).parse({ owner: 'Ann' }).balance()).toBe(0);
  expect(built(undefined).parse({ owner: '' })).toBeInstanceOf(Account);
  expect(faults(built(expect.unreachable), {})).toEqual(['owner: required']);
  expect(faults(built(Sound), { owner: 'Ann', balance: -101 })).toEqual(['balance: overdrawn']);
  expect(
    faults(
      built(({ owner }) => owner === 'Bo'),
      { owner: 'Ann' },
    ),
  ).toEqual(['custom']);
});

test('a validator is a whole schema', async () => {
  class Even extends Validator {
    expected = 'an even number';
    code = 'even';
    check(value) {
      return typeof value === 'number' && value % 2 === 0;
    }
  }
  class Known extends AsyncValidator {
    expected = 'a known id';
    async check(value, ctx) {
      return ctx.context.includes(value);
    }
  }
  const pair = k.object({ a: new Even(), b: new Even() });
  expect(issuesOf(pair, { a: 1 })).toMatchObject([
    { code: 'even', message: 'Expected an even number' },
    { code: 'required' },
  ]);
  expect([new Even().parse(2), String(new Even())]).toEqual([2, 'an even number']);
  expect((await new Known().validateAsync(2, { context: [1] })).issues).toMatchObject([{ code: 'custom' }]);
});
