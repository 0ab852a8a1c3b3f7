import { compileFunction } from 'node:vm';
import { compile } from '@kit/compiler';
import type { Schema } from '@kit/core';
import { kitWith } from './kit.js';

/** The schema as `kit compile` writes it, loaded as Node loads a file. */
function ahead(schema: Schema): Schema {
  const exports: { schema?: Schema } = {};
  const { text } = compile({ schema }, { from: './source.cjs', language: 'commonjs' });
  compileFunction(text, ['exports', 'require']).call(undefined, exports, () => ({ schema }));
  return exports.schema!;
}

export const compiled = kitWith(ahead);
