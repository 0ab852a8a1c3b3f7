import { expect, test } from 'vitest';
import { enter } from '../testing/folder.js';
import { loadSchema } from './load-schema.js';

const schema = `import * as k from '@kit/fluent'; import { Limits } from './limits.js';
  export default k.number().max(new Limits().most);`;
const STANDARD = `const twice = (_: undefined, context?: { kind: string }) => (value: number) => context?.kind === 'field' ? 2 * value : 0;
  export class Limits { @twice most = 5; }`;
const EXPERIMENTAL = `const ten = (target: object, key: string) => { Object.defineProperty(target, 'most', { value: key.length }); };
  export class Limits { @ten tenLetters() {} declare most: number; }`;
const FLAG = { 'tsconfig.json': { compilerOptions: { experimentalDecorators: true } } };

test.each([
  ['standard decorators', STANDARD, {}],
  ['an accessor', 'export class Limits { accessor most = 10; }', {}],
  ['an accessor beside experimental decorators', `${EXPERIMENTAL} class Other { accessor a = 1; }`, FLAG],
  ['experimental decorators', EXPERIMENTAL, FLAG],
  ['experimental decorators without a tsconfig', EXPERIMENTAL.replace('=> {', '=> { key.trim();'), {}],
])('a module loads with %s', async (_, limits, more) => {
  enter({ 's.ts': schema, 'limits.ts': limits, ...more });
  const loaded = await loadSchema({ file: 's.ts' });
  expect([10, 11].map(loaded.is)).toEqual([true, false]);
});

test.each([
  ['const no = () => { throw new Error("No way"); }; @no class A {}', 'No way'],
  ['class A { accessor a = 1; }\nconst = 1;', 's.ts:2'],
])('%j says why it does not load', async (text, reason) => {
  enter({ 's.ts': text });
  await expect(loadSchema({ file: 's.ts' })).rejects.toThrow(reason);
});
