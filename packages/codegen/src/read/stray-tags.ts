import { suggest } from '@kit/core/internal';
import type ts from 'typescript';
import { TAGS } from './tags.js';

/** Tags of JSDoc and its tools that are spelt nearly as one of Kit's. */
const DOCUMENTATION = /^(?:example|test|uses|user|keys|schemas)$/i;

/** What other validators' tags are written as here. */
const INSTEAD = new Map([
  ['nullable', '`| null` in the type'],
  ['optional', '`?` after the name'],
  ['min', '@minimum, @minLength or @minItems'],
  ['max', '@maximum, @maxLength or @maxItems'],
  ['int', '@integer'],
  ['regex', '@pattern'],
  ['unique', '@uniqueItems'],
  ['additionalproperties', '@unknownKeys'],
]);

function isSaidByType(name: string, { type, questionToken }: Partial<ts.PropertyDeclaration>): boolean {
  return name === 'nullable' ? /\bnull\b/.test(type?.getText() ?? '') : name === 'optional' && !!questionToken;
}

export function isNearMark(name: string): boolean {
  return suggest(name, ['schema']) !== undefined;
}

/** The warning for a tag that Kit does not know, if its author seems to expect a check from it. */
export function adviceOn(name: string, node: ts.Node): string | undefined {
  const lower = name.toLowerCase();
  if (DOCUMENTATION.test(name) || isSaidByType(lower, node as ts.PropertyDeclaration)) return undefined;
  const instead = INSTEAD.get(lower);
  if (instead) return `@${name} has no effect. Write ${instead}`;
  const meant = suggest(name, TAGS);
  return meant && `Unknown tag @${name}. Did you mean @${meant}?`;
}
