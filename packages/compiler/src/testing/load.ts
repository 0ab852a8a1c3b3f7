import { compileFunction } from 'node:vm';
import { compile } from '@kit/compiler';

/** Compiles schemas and loads the module, whose source is `source` by then. */
export function load(schemas, source = schemas) {
  const { text, linked } = compile(schemas, { from: './source.cjs', language: 'commonjs' });
  const exports = {};
  compileFunction(text, ['exports', 'require'])(exports, () => source);
  return { ...exports, text, linked };
}

/** One schema, compiled to stand alone. */
export function alone(schema) {
  const { S, linked } = load({ S: schema }, {});
  if (linked.size) throw new Error(`It ${linked.get('S')}`);
  return S;
}
