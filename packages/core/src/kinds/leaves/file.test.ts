import { coerce, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const blob = (type, size = 1) => new Blob([new Uint8Array(size)], { type });

test('a file is a File or a Blob, and no look-alike from JSON', () => {
  const files = [blob(''), new File([], 'a'), { [Symbol.toStringTag]: 'File', size: 0, type: '' }];
  expect(accepted(k.file(), [...files, { size: 1, type: '' }, 'a', null])).toEqual(files);
  expect(k.file().parse(files[0])).toBe(files[0]);
});

test('sizes are in bytes', () => {
  const schema = k.file().min(1).max(2);
  expect([0, 1, 2, 3].map((size) => faults(schema, blob('', size)))).toEqual([['too_small'], [], [], ['too_big']]);
  expect(issuesOf(schema, blob('', 3))).toMatchObject([
    { message: 'Expected at most 2 bytes', params: { type: 'file', max: 2 } },
  ]);
});

test('a media type may have a wildcard, and its parameters do not count', () => {
  const schema = k.file().mime(['image/*', 'Text/CSV']);
  const types = ['image/png', 'text/csv; charset=utf-8', 'text/plain', 'imagery/a', 'image', ''];
  expect(types.filter((type) => schema.is(blob(type)))).toEqual(types.slice(0, 2));
  for (const bad of [[], ['png'], ['.png']]) expect(() => k.file().mime(bad)).toThrow(SchemaError);
});

test('coerce reads files from a form, where an untouched input is absent', () => {
  const form = new FormData();
  form.append('one', new File(['a'], 'a.txt'));
  form.append('many', new File(['b'], 'b.txt'));
  form.append('none', new File([], ''));
  const read = coerce(k.object({ one: k.file(), many: k.array(k.file()), none: k.file().optional() })).parse(form);
  expect([read.one.name, read.many[0].name, read.none]).toEqual(['a.txt', 'b.txt', undefined]);
});
