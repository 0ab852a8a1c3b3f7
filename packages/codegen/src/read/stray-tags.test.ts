import { expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

const summary = ({ line, message }) => `${line} ${message}`;

test('a tag that looks like a check and is none', () => {
  const app = workspace({
    'a.ts': `/** @schema @example {} @see B @since 1 */ export interface A {
      /** @minLenght 3 */ a: string;
      /** @nullable */ b: string;
      /** @nullable @defaultValue 1 */ c: string | null;
      /** @pattern ^a @formatt$ */ d: string;
      /** @min 1 */ e: number;
    }
    /** @shema */ export interface B {}
    /** @minLenght 3 */ export type Unused = string;`,
  });
  const { warnings, outputs } = generate(app.sources());
  expect(warnings.map(summary)).toEqual([
    '2 Unknown tag @minLenght. Did you mean @minLength?',
    '3 @nullable has no effect. Write `| null` in the type',
    '6 @min has no effect. Write @minimum, @minLength or @minItems',
    '8 Unknown tag @shema. Did you mean @schema?',
  ]);
  expect(outputs).toMatchObject([{ status: 'written' }]);
});
