// Types that others wrote, as they are published.
import { createRequire } from 'node:module';
import { encoder } from '@kit/core';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { generate } from '../index.js';
import { workspace } from '../testing/workspace.js';

function generated(dependency, source) {
  const app = workspace({ 'a.ts': source });
  app.install(dependency);
  expect(generate(app.sources())).toMatchObject({ problems: [], warnings: [] });
  return app;
}

/** What the compiler's own types say of JSON, with no help from the generator. */
function judge(file) {
  const program = ts.createProgram([file], {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ['lib.es5.d.ts'],
  });
  const checker = program.getTypeChecker();
  const { TypeFlags } = ts;

  /** The paths in the value that the type declares, or nothing if the value does not have the type. */
  function declared(type, value, path) {
    if (type.isUnion()) {
      const matches = type.types.map((member) => declared(member, value, path)).filter(Boolean);
      return matches.length ? matches.flat() : undefined;
    }
    if (type.flags & (TypeFlags.Unknown | TypeFlags.Any)) return [];
    if (typeof value !== 'object' || value === null) return isScalarOf(type, value) ? [] : undefined;
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return undefined;
    if (Array.isArray(value) !== checker.isArrayLikeType(type)) return undefined;
    const properties = type.getProperties().filter(({ name }) => !Array.isArray(value) || /^\d/.test(name));
    const known = new Map(properties.map((property) => [property.name, checker.getTypeOfSymbol(property)]));
    const rest = Array.isArray(value) ? type.getNumberIndexType() : type.getStringIndexType();
    const paths = [];
    for (const key of new Set([...known.keys(), ...(rest ? Object.keys(value) : [])])) {
      const inner = declared(known.get(key) ?? rest, value[key], [...path, key]);
      if (!inner) return undefined;
      if (key in value) paths.push([...path, key], ...inner);
    }
    return paths;
  }

  function isScalarOf(type, value) {
    if (type.isLiteral()) return type.value === value;
    return (
      [typeof value, String(value)].includes(type.intrinsicName) && (value !== null || type.flags & TypeFlags.Null)
    );
  }

  const root = checker.getTypeAtLocation(program.getSourceFile(file).statements.at(-1));
  return (value) => declared(root, value, []);
}

describe("Octokit's webhook events", () => {
  let app;
  beforeAll(() => {
    const source =
      "import type { WebhookEvent } from '@octokit/webhooks-types';\n/** @schema */\nexport type Hook = WebhookEvent;";
    app = generated('@octokit/webhooks-types', source);
  });

  test('give at most 600 kB, which type-checks', () => {
    expect(Buffer.byteLength(app.read('a.schema.ts'))).toBeLessThanOrEqual(600_000);
    expect(app.compile('--outDir', 'out', '--declaration', '--noUnusedLocals')).toBe('');
  }, 600_000);

  test('take the payloads that fit the types, and lose no declared field', () => {
    const { hookSchema } = app.run('a.schema.ts');
    const payloads = createRequire(import.meta.url)('@octokit/webhooks-examples').flatMap(({ examples }) => examples);
    const declaredIn = judge(app.path('a.ts'));
    const has = (value, [key, ...rest]) => Object.hasOwn(value, key) && (!rest.length || has(value[key], rest));
    let taken = 0;
    payloads.forEach((payload, index) => {
      const [paths, { ok, value }] = [declaredIn(payload), hookSchema.validate(payload)];
      expect(ok, `payload ${index}`).toBe(paths !== undefined);
      if (!ok) return;
      taken++;
      expect(payload).toMatchObject(value);
      expect(paths.filter((path) => !has(value, path))).toEqual([]);
    });
    expect(taken).toBe(278);
  });
});

test('GeoJSON names each type once', () => {
  const app = generated(
    '@types/geojson',
    `import type { Feature, FeatureCollection, GeoJSON, Geometry } from 'geojson';
    /** @schema */ export type Document = GeoJSON;
    /** @schema */ export interface Place { area: Geometry; main: Feature; others: FeatureCollection }`,
  );
  const tags = app.read('a.schema.ts').match(/(?<=type: k\.literal\(')\w+/g);
  expect(tags.toSorted().join(' ')).toBe(
    'Feature FeatureCollection GeometryCollection LineString MultiLineString MultiPoint MultiPolygon Point Polygon',
  );
  expect(app.compile('--outDir', 'out', '--declaration', '--noUnusedLocals')).toBe('');
  const { documentSchema } = app.load('out/a.schema.js');
  const point = { type: 'Point', coordinates: [1, 2] };
  const geometry = { type: 'GeometryCollection', geometries: [point, { type: 'GeometryCollection', geometries: [] }] };
  const input = { type: 'FeatureCollection', features: [{ type: 'Feature', geometry, properties: { a: 1 } }] };
  expect(encoder(documentSchema).parse(documentSchema.parse(input))).toStrictEqual(input);
  expect(documentSchema.validate({ ...point, coordinates: ['1'] }).issues).toMatchObject([
    { path: ['coordinates', 0] },
  ]);
});
