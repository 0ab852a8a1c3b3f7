import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { accepted, faults } from '@kit/testing';
import { expect, test } from 'vitest';

const Point = k.object({ x: k.number(), y: k.number() });

test('the output is fresh, with declared keys in declared order and no others', () => {
  const input = Object.freeze({ z: 3, y: 2, x: 1 });
  expect(Object.entries(Point.parse(input))).toEqual([
    ['x', 1],
    ['y', 2],
  ]);
  const exact = { x: 1, y: 2 };
  expect(Point.parse(exact)).not.toBe(exact);
});

test('all issues are collected in schema order, with exact paths', () => {
  const schema = k.object({ name: k.string(), points: k.array(Point) });
  expect(
    faults(schema, {
      points: [
        { x: 1, y: 2 },
        { y: '', x: null },
      ],
    }),
  ).toEqual(['name: required', 'points[1].x: invalid_type', 'points[1].y: invalid_type']);
});

test('arrays, functions and primitives are not objects', () => {
  expect(accepted(k.object({}), [[], null, 'a', 1, () => 1, undefined])).toEqual([]);
});

test('class instances, getters and objects without a prototype are read plainly', () => {
  class Live {
    x = 1;
    get y() {
      return 2;
    }
  }
  expect(Point.parse(new Live())).toStrictEqual({ x: 1, y: 2 });
  expect(Point.parse(Object.assign(Object.create(null), { x: 1, y: 2 }))).toStrictEqual({ x: 1, y: 2 });
});

test('a getter is read once, so the output is what was checked', () => {
  let reads = 0;
  expect(
    Point.parse({
      get x() {
        return reads++ ? 'other' : 1;
      },
      y: 2,
    }),
  ).toEqual({ x: 1, y: 2 });
});

test.each(['constructor', 'toString', '__proto__'])('%s counts only as an own property', (key) => {
  expect(faults(k.object({ [key]: k.string() }), {})).toEqual([`${key}: required`]);
  expect(Object.keys(k.object({ [key]: k.string().optional() }).parse({}))).toEqual([]);
  const output = k.object({ [key]: Point }).parse({ [key]: { x: 1, y: 2 } });
  expect(Object.entries(output)).toEqual([[key, { x: 1, y: 2 }]]);
  expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
});

test('changing a shape afterwards does not change the schema', () => {
  const shape = { a: k.string() };
  const schema = k.object(shape);
  shape.a = k.number();
  expect([schema.is({ a: '' }), schema.shape.a.is('')]).toEqual([true, true]);
});

test('a field that is no schema is an error that names it', () => {
  expect(() => k.object({ age: k.number })).toThrow(/"age"/);
  expect(() => k.object(Point)).toThrow(SchemaError);
});
