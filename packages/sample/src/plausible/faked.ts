// Faker is bundled, since it is ESM only and `require('@kit/sample')` must work under Jest. So this instance is Kit's own.
import { faker } from '@faker-js/faker/locale/en';
import fc from 'fast-check';

export type Faker = typeof faker;

/** What Faker gives for a seed. */
export function fakeAt<T>(seed: number, make: (faker: Faker) => T): T {
  faker.seed(seed);
  return make(faker);
}

/** Faker's values, decided by fast-check's seed. */
export function faked<T>(make: (faker: Faker) => T): fc.Arbitrary<T> {
  return fc.nat().map((seed) => fakeAt(seed, make));
}

/** One everyday word in lower case. Faker's list of nouns has too many that nobody would pick. */
export function word({ helpers, color, commerce, food, animal, hacker }: Faker): string {
  const text = helpers.arrayElement([
    () => color.human(),
    () => commerce.product(),
    () => food.fruit(),
    () => animal.type(),
    () => hacker.noun(),
  ])();
  return text.toLowerCase().split(/\W/).at(-1)!;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
