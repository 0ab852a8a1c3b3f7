import { compileFunction } from 'node:vm';
import * as checks from '@kit/checks';
import * as classes from '@kit/class';
import * as core from '@kit/core';
import * as fluent from '@kit/fluent';
import * as jsonSchema from '@kit/json-schema';
import * as rules from '@kit/rules';
import * as sugar from '@kit/sugar';
import * as variant from '@kit/variant';
import { transformSync } from 'esbuild';

const PACKAGES: Readonly<Record<string, unknown>> = {
  checks,
  class: classes,
  core,
  fluent,
  'json-schema': jsonSchema,
  rules,
  sugar,
  variant,
};

/** The exports of a module that `toSource` or `kit generate` wrote. */
export function loadPrinted(source: string): Record<string, core.Schema> {
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs', target: 'es2022' });
  const module = { exports: {} };
  compileFunction(code, ['module', 'require']).call(
    undefined,
    module,
    (name: string) => PACKAGES[name.replace('@kit/', '')],
  );
  return module.exports;
}
