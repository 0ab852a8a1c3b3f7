import { isObject, SchemaError, type Bag } from '@kit/core/internal';

/** The drafts of JSON Schema and the versions of OpenAPI that can be imported. */
export type Dialect =
  'draft-2020-12' | 'draft-2019-09' | 'draft-07' | 'draft-06' | 'draft-04' | 'openapi-3.0' | 'openapi-3.1';

/** How a schema is to be read. */
export interface Language {
  /** 4, 6, 7, 2019 or 2020, so that drafts compare. */
  readonly draft: number;
  /** The vocabularies in use, if the meta-schema names them. */
  readonly vocabularies?: ReadonlySet<string> | undefined;
  /** Whether OpenAPI's own keywords count. Its 3.0 builds on draft 4, and its 3.1 on 2020-12. */
  readonly openapi?: boolean | undefined;
}

export const DIALECTS: Readonly<Record<Dialect, Language>> = {
  'draft-2020-12': { draft: 2020 },
  'draft-2019-09': { draft: 2019 },
  'draft-07': { draft: 7 },
  'draft-06': { draft: 6 },
  'draft-04': { draft: 4 },
  'openapi-3.0': { draft: 4, openapi: true },
  'openapi-3.1': { draft: 2020, openapi: true },
};

/** Schemas in the wild get the scheme and the final `#` wrong, and mean the same. */
const STANDARD = /^https?:\/\/json-schema\.org\/(?:(draft-0[467])\/|draft\/(2019-09|2020-12)\/)?schema#?$/;
const OPENAPI = /^https:\/\/spec\.openapis\.org\/oas\/3\.\d+\/dialect\//;
const VOCABULARY =
  /^https:\/\/json-schema\.org\/draft\/20(?:19-09|20-12)\/vocab\/(core|applicator|unevaluated|validation|meta-data|content|format(?:-annotation|-assertion)?)$/;

function vocabulariesOf(declared: Bag, uri: string): Set<string> {
  const names = new Set<string>();
  for (const [vocabulary, needed] of Object.entries(declared)) {
    const name = VOCABULARY.exec(vocabulary)?.[1];
    if (name) names.add(name === 'format' && needed ? 'format-assertion' : name);
    else if (needed) throw new SchemaError(`The meta-schema ${uri} needs the unknown vocabulary ${vocabulary}`);
  }
  return names;
}

/** The language that a `$schema` names. `fetch` gives a meta-schema that is not one of the standard's. */
export function languageOf(
  uri: string,
  usual: Language,
  fetch: (uri: string) => unknown,
  seen: string[] = [],
): Language {
  const [standard, old, dated] = STANDARD.exec(uri) ?? [];
  if (standard) return (old ?? dated) ? DIALECTS[(old ?? `draft-${dated!}`) as Dialect] : usual;
  if (OPENAPI.test(uri)) return DIALECTS['openapi-3.1'];
  const meta = seen.includes(uri) ? undefined : fetch(uri);
  if (!isObject(meta)) return usual;
  const base = typeof meta.$schema === 'string' ? languageOf(meta.$schema, usual, fetch, [...seen, uri]) : usual;
  return isObject(meta.$vocabulary) && base.draft >= 2019
    ? { draft: base.draft, vocabularies: vocabulariesOf(meta.$vocabulary, uri) }
    : base;
}
