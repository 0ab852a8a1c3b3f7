import { compileFunction } from 'node:vm';
import { compile } from '@kit/compiler';
import type { Schema } from '@kit/core';

/** A schema as `kit compile` writes it, loaded as Node loads a file, and why it does not stand alone if it does not. */
export function aheadOfTime(schema: Schema): { schema: Schema; reason: string | undefined } {
  const { text, linked } = compile({ schema }, { from: './source.cjs', language: 'commonjs' });
  const exports: { schema?: Schema } = {};
  compileFunction(text, ['exports', 'require']).call(undefined, exports, () => ({ schema }));
  return { schema: exports.schema!, reason: linked.get('schema') };
}
