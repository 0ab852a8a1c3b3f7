import { deepCopy, isObject, type Bag } from '@kit/core/internal';
import { DIALECTS, type Language } from './dialects.js';
import type { Rules } from './rules.js';
import { decodeFragment, resolveUri } from './uri.js';

/** The language of the schemas in an OpenAPI description. For any other document, nothing. */
export function descriptionLanguage(document: unknown): Language | undefined {
  // The schemas of Swagger 2.0 are nearly those of OpenAPI 3.0.
  if (isObject(document) && (document.swagger === '2.0' || document.swagger === 2)) return DIALECTS['openapi-3.0'];
  const version = isObject(document) && document.openapi;
  // YAML reads an unquoted `3.0` or `3.1` as a number.
  const minor =
    typeof version === 'string' || typeof version === 'number' ? /^3(?:\.(\d+)|$)/.exec(`${version}`) : null;
  return minor ? DIALECTS[Number(minor[1] ?? 0) === 0 ? 'openapi-3.0' : 'openapi-3.1'] : undefined;
}

/** The address that a description of OpenAPI 3.2 gives itself, as `$id` does for a schema. */
export function selfOf(document: unknown): string | undefined {
  const self = isObject(document) && descriptionLanguage(document) && document.$self;
  return typeof self === 'string' ? self : undefined;
}

/** The index of the branch that each value of the tag names. A discriminator is only a hint, so a bad one is no error. */
function branchesByTag(branches: readonly unknown[], mapping: Bag, base: string): Map<string, number> {
  const address = (reference: string): string => decodeFragment(resolveUri(base, reference).join('#'));
  const targets = branches.map((branch) =>
    isObject(branch) && typeof branch.$ref === 'string' ? address(branch.$ref) : undefined,
  );
  const names = targets.map((target) => (target === undefined ? undefined : /\/([^/#]+)$/.exec(target)?.[1]));
  const indexes = new Map<string, number>();
  for (const [tag, target] of Object.entries(mapping)) {
    if (typeof target !== 'string') continue;
    const index = names.includes(target) ? names.indexOf(target) : targets.indexOf(address(target));
    if (index >= 0) indexes.set(tag, index);
  }
  const mapped = new Set(indexes.values());
  names.forEach((name, index) => {
    if (name !== undefined && !mapped.has(index) && !indexes.has(name)) indexes.set(name, index);
  });
  return indexes;
}

/** Adds what OpenAPI's own keywords say to the rules that JSON Schema's gave. */
export function readOpenApi(rules: Rules, schema: Bag, { draft }: Language): void {
  const { nullable, example } = schema;
  // As 3.0.3 spells out, it widens only the `type` beside it. 3.1 dropped it.
  if (draft === 4 && nullable === true && rules.type?.includes('null') === false) rules.type = [...rules.type, 'null'];
  if (example !== undefined) (rules.annotations ??= {}).examples ??= [deepCopy(example)];
}

export function readDiscriminator(rules: Rules, schema: Bag, { openapi = false }: Language, base: string): void {
  const { discriminator, anyOf, oneOf = anyOf } = schema;
  if (!isObject(discriminator) || typeof discriminator.propertyName !== 'string') return;
  const mapping = isObject(discriminator.mapping) ? discriminator.mapping : {};
  const indexes = branchesByTag(Array.isArray(oneOf) ? oneOf : [], mapping, base);
  rules.discriminator = { key: discriminator.propertyName, indexes, applies: openapi };
}
