import * as checks from '@kit/checks';
import * as classes from '@kit/class';
import * as core from '@kit/core';
import * as fluent from '@kit/fluent';
import * as jsonSchema from '@kit/json-schema';
import * as rules from '@kit/rules';
import * as sugar from '@kit/sugar';
import * as variant from '@kit/variant';
import { transformSync } from 'esbuild';
import { compileFunction } from 'node:vm';

const PACKAGES = { checks, class: classes, core, fluent, 'json-schema': jsonSchema, rules, sugar, variant };

/** The exports of a printed module. */
export function load(source: string) {
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  const module = { exports: {} as Record<string, core.Schema> };
  compileFunction(code, ['module', 'require'])(module, (name) => PACKAGES[name.replace('@kit/', '')]);
  return module.exports;
}
