import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { inspect } from '@kit/core';
import { faults, freezeAll, messagesOf, Random, snapshot } from '@kit/testing';
import { describe, expect, it } from 'vitest';
import * as classes from './class.js';
import { damaged } from './damage.js';
import { EXAMPLES } from './examples.js';
import * as fluent from './fluent.js';
import * as rules from './rules.js';
import * as sugar from './sugar.js';

const OTHERS = { sugar, rules, class: classes };
const NAMES = Object.keys(EXAMPLES);

/** The verdict, with the output or else each issue's path and code. */
function outcome(schema, input) {
  const found = faults(schema, input);
  return found.length ? found : snapshot(schema.parse(input));
}

/**
 * The one exception. A class adds a check from `@kit/checks` with a list, which stops at its first failure. So where a
 * password is too short, it does not also report the missing kinds of character.
 */
function expectedIn(flavour, name, input, inFluent) {
  const stops = flavour === 'class' && ['CreateCustomer', 'SignUp'].includes(name) && input?.password?.length < 10;
  return stops
    ? inFluent.filter((fault, at) => fault !== 'password: too_small' || at === inFluent.indexOf(fault))
    : inFluent;
}

/** The examples, each with every single fault, and then with a seeded choice of second faults. */
function inputsOf(name) {
  const random = new Random(1);
  const once = EXAMPLES[name].flatMap((example) => [...damaged(example)]);
  const twice = random
    .list(10, 10, () => [...damaged(random.pick(once))])
    .flatMap((all) => random.list(20, 20, () => random.pick(all)));
  const inputs = [...EXAMPLES[name], ...once, ...twice];
  freezeAll(inputs);
  return inputs;
}

describe.each(NAMES)('%s', (name) => {
  it('takes its examples', () => {
    for (const example of EXAMPLES[name]) expect(faults(fluent[name], example)).toEqual([]);
  });

  it.each(Object.keys(OTHERS))('has the same description in %s', (flavour) => {
    expect(inspect(OTHERS[flavour][name])).toEqual(inspect(fluent[name]));
  });

  it('gives the same verdicts, outputs and issues in every flavour', () => {
    const verdicts = new Set();
    for (const input of inputsOf(name)) {
      const inFluent = outcome(fluent[name], input);
      verdicts.add(Array.isArray(inFluent) ? 'invalid' : 'valid');
      for (const [flavour, api] of Object.entries(OTHERS)) {
        const [actual, expected] = [outcome(api[name], input), expectedIn(flavour, name, input, inFluent)];
        if (!isDeepStrictEqual(actual, expected)) expect(actual, `${flavour}: ${snapshot(input)}`).toEqual(expected);
      }
    }
    expect(verdicts).toEqual(new Set(['valid', 'invalid']));
  });
});

describe.each(Object.entries({ fluent, ...OTHERS }))('the shop in %s', (flavour, api) => {
  const [form] = EXAMPLES.SignUp;

  it('has every schema, and imports no other flavour', () => {
    const source = readFileSync(new URL(`${flavour}.ts`, import.meta.url), 'utf8');
    const imported = Array.from(source.matchAll(/from '(.+)'/g), ([, name]) => name);
    expect(new Set(imported)).toEqual(new Set(['checks', 'core', 'variant', flavour].map((name) => `@kit/${name}`)));
    expect(Object.keys(api).sort()).toEqual(NAMES.toSorted());
  });

  it('fills defaults on creation, but not in an update', () => {
    const { stock, tags, ...product } = EXAMPLES.CreateProduct[0];
    expect(api.CreateProduct.parse(product)).toEqual({ ...product, stock: 0, tags: [] });
    expect(api.UpdateProduct.parse({ stock })).toEqual({ stock });
    expect(api.UpdateProduct.parse({ tags })).toEqual({ tags });
    expect(faults(api.UpdateProduct, { sku: 'MUG-0002' })).toEqual(['sku: unknown_key']);
  });

  it('keeps the password hash out of a response', () => {
    expect(api.CustomerResponse.parse(EXAMPLES.Customer[0])).not.toHaveProperty('passwordHash');
    expect(api.Webhook.parse(EXAMPLES.Webhook[0]).customer).not.toHaveProperty('passwordHash');
  });

  it('reads a query, a form and the environment from text', () => {
    expect(api.ProductQuery.parse(new URLSearchParams('tags=mugs&page=2'))).toEqual({
      page: 2,
      limit: 20,
      tags: ['mugs'],
    });
    expect(api.SignUp.parse(EXAMPLES.SignUp[1])).toMatchObject({
      email: 'buyer@example.com',
      newsletter: false,
      terms: true,
    });
    expect(api.Env.parse(EXAMPLES.Env[1])).toMatchObject({
      PORT: 8080,
      ORIGINS: ['https://example.com', 'https://example.org'],
    });
  });

  it('runs a check across fields while another field is invalid', () => {
    expect(faults(api.SignUp, { ...form, email: 'x', confirm: 'y' })).toEqual([
      'email: invalid_format',
      'confirm: invalid_value',
    ]);
    expect(faults(api.ProductQuery, { page: '0', minPrice: '2', maxPrice: '1' })).toEqual([
      'page: too_small',
      'maxPrice: custom',
    ]);
    expect(faults(api.Env, { SMTP_USER: 'shop' })).toEqual(['DATABASE_URL: required', 'SMTP_PASSWORD: required']);
  });

  it('has its own messages', () => {
    expect(messagesOf(api.SignUp, { ...form, terms: 'off' })).toEqual(['Accept the terms']);
    expect(messagesOf(api.SignIn, { ...form, password: '' })).toEqual(['Enter your password']);
    expect(messagesOf(api.ProductQuery, { minPrice: '2', maxPrice: '1' })).toEqual(['Must not be below minPrice']);
  });
});
