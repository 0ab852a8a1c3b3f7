// Playgrounds and settings as release 0.1.0 stored them, with the outputs that it showed.
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fromJsonSchema } from '@kit/json-schema';
import { expect, test } from 'vitest';
import manifest from '../../manifest.json';
import { playgroundOf } from '../host/playground-files.js';
import { parseSchemasSetting } from '../host/schemas-setting.js';
import { project } from '../testing/project.js';
import outputs from './fixtures/outputs.json';
import settings from './fixtures/workspace/.vscode/settings.json';

function copyOf(name) {
  const copy = project();
  cpSync(join(import.meta.dirname, 'fixtures', name), copy.path('.'), { recursive: true });
  return copy;
}

test.each(Object.entries(outputs))('%s opens, and shows the same output', async (name, expected) => {
  const { path, check } = copyOf('playgrounds');
  const { data } = playgroundOf(path(name));
  const { failure, findings, output, schema } = await check(readFileSync(data, 'utf8'), {
    schema: name,
    data: basename(data),
  });
  expect({ failure, findings, output, exportName: schema?.exportName }).toEqual({ findings: [], ...expected });
});

test('the extension declares each setting, and takes its value', () => {
  const { properties } = manifest.contributes.configuration;
  expect(fromJsonSchema({ properties, additionalProperties: false }).parse(settings)).toEqual(settings);
});

test('each entry of kit.schemas finds its schema', async () => {
  const { path, install, runner } = copyOf('workspace');
  install('@kit/core', '@kit/fluent');
  const { mappings, errors } = parseSchemasSetting(settings['kit.schemas'], path('.'));
  expect(errors).toEqual([]);
  expect(mappings.map(({ glob }) => glob)).toEqual(['config/*.yaml', 'ports/*.json', '**/*.job.json']);
  for (const { schema } of mappings) {
    const updates = [];
    const data = { file: path('data.json'), text: '{ "port": "80" }' };
    await runner.check({ schema, data, texts: {}, playground: false }, (update) => updates.push(update));
    expect(updates[0]).toMatchObject({ findings: [{ code: 'invalid_type', path: 'port' }] });
  }
});
