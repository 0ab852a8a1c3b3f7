import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Schema } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema, type Dialect, type ImportOptions } from '@kit/json-schema';
import { Tally } from './tally.js';

interface Group {
  readonly description: string;
  readonly schema: unknown;
  readonly tests: readonly { readonly description: string; readonly data: unknown; readonly valid: boolean }[];
}

export const DRAFTS: Readonly<Record<string, Dialect>> = {
  draft4: 'draft-04',
  draft6: 'draft-06',
  draft7: 'draft-07',
  'draft2019-09': 'draft-2019-09',
  'draft2020-12': 'draft-2020-12',
};

/** Kit's own formats that mean the same as the standard's. */
const SAME_FORMATS: Readonly<Record<string, Schema<string>>> = {
  date: k.string().isoDate(),
  'date-time': k.string().isoDateTime(),
  time: k.string().isoTime({ offset: 'required' }),
  ipv4: k.string().ipv4(),
  ipv6: k.string().ipv6(),
  uri: k.string().uri(),
  uuid: k.string().uuid(),
};

function readJson(file: string): unknown {
  return JSON.parse(readFileSync(file, 'utf8'));
}

function jsonFiles(folder: string, recursive = false): string[] {
  return readdirSync(folder, { recursive, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
}

/** The groups of cases in a folder, each with the name of its file. */
export function groupsIn(folder: string, recursive = false): [file: string, group: Group][] {
  return jsonFiles(folder, recursive).flatMap((file) =>
    (readJson(join(folder, file)) as Group[]).map((group): [string, Group] => [file, group]),
  );
}

/** The documents that the cases refer to, by address. */
export function remotesIn(root: string): Record<string, unknown> {
  const remotes = join(root, 'remotes');
  return Object.fromEntries(
    jsonFiles(remotes, true).map((name) => [
      `http://localhost:1234/${name.replaceAll(sep, '/')}`,
      readJson(join(remotes, name)),
    ]),
  );
}

function judgeFolder(tally: Tally, folder: string, load: (document: unknown) => Schema): Tally {
  for (const [file, group] of groupsIn(folder)) {
    let schema: Schema | undefined;
    for (const { description, data, valid } of group.tests)
      tally.judge(`${file}, ${group.description}, ${description}`, () => (schema ??= load(group.schema)), data, valid);
  }
  return tally;
}

function judgeOwnFormats(folder: string, finish: (schema: Schema) => Schema): Tally {
  const tally = new Tally("Kit's own formats, where they mean the same");
  for (const [name, source] of Object.entries(SAME_FORMATS)) {
    const schema = finish(source);
    const cases = (readJson(join(folder, `${name}.json`)) as Group[]).flatMap(({ tests }) => tests);
    for (const { description, data, valid } of cases)
      if (typeof data === 'string') tally.judge(`${name}, ${description}`, () => schema, data, valid);
  }
  return tally;
}

/** Runs the JSON Schema organisation's test suite, on what `finish` makes of each schema. */
export function judgeSuite(root: string, finish: (schema: Schema) => Schema): Tally[] {
  const documents = remotesIn(root);
  const importing =
    (options: ImportOptions) =>
    (document: unknown): Schema =>
      finish(fromJsonSchema(document, { documents, ...options }));
  const latest = join(root, 'tests/draft2020-12');
  const formats = join(latest, 'optional/format');
  return [
    ...Object.entries(DRAFTS).map(([folder, dialect]) =>
      judgeFolder(new Tally(`${dialect}, required`), join(root, 'tests', folder), importing({ dialect })),
    ),
    judgeFolder(new Tally('draft-2020-12, optional'), join(latest, 'optional'), importing({})),
    judgeFolder(new Tally('draft-2020-12, formats', 0.97), formats, importing({ assertFormats: true })),
    judgeFolder(new Tally('draft-2020-12, exported and imported again'), latest, (document) =>
      finish(fromJsonSchema(toJsonSchema(fromJsonSchema(document, { documents })))),
    ),
    judgeOwnFormats(formats, finish),
  ];
}
