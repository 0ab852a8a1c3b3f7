import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

test('checks and conversions run in the order written', () => {
  expect(k.string().trim().toLowerCase().email().parse(' A@B.CO ')).toBe('a@b.co');
  expect(k.string().min(2).trim().toUpperCase().parse(' a')).toBe('A');
  expect(faults(k.string().trim().min(2), ' a')).toEqual(['too_small']);
});

test('fromJson gives any JSON value, and does not quote bad text', () => {
  const schema = k.string().fromJson();
  expect(['null', 'false', '{"a":[1]}'].map(schema.parse)).toEqual([null, false, { a: [1] }]);
  expect(issuesOf(schema, '{secret')).toEqual([
    { code: 'invalid_format', path: [], message: 'Expected JSON text', params: { format: 'json' } },
  ]);
});

test.each(['', 'a', '100% é 😀', '\ufeff\0\n%41'])('base64 carries %j as UTF-8', (text) => {
  const encoded = Buffer.from(text).toString('base64');
  expect(k.string().encodeBase64().parse(text)).toBe(encoded);
  expect(k.string().decodeBase64().parse(encoded)).toBe(text);
});

test('base64 conversions refuse what they would have to replace', () => {
  expect(faults(k.string().encodeBase64(), '\ud800')).toEqual(['invalid_format']);
  expect(accepted(k.string().decodeBase64(), ['/w==', 'YQ', '!!!!'])).toEqual([]);
});
