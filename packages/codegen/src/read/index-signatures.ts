import ts from 'typescript';
import type { Shape } from '../model/shape.js';
import { docOf } from './doc.js';
import type { Owner } from './fields.js';
import { hintAt, partOf } from './hint.js';
import { itemShape } from './items.js';
import { NUMBER_TEXT, scalarShape, unsupported } from './scalars.js';
import { membersOf, type Reading, type Site } from './site.js';

/** The shape of an index signature's keys, and their type. */
export function keyOf(reading: Reading, { keyType }: ts.IndexInfo, site: Site): { key: Shape; keyType: string } {
  const { project } = reading;
  if (keyType.flags & ts.TypeFlags.Number) {
    const argument = new RegExp(`^${NUMBER_TEXT}$`, 'u');
    return { key: { kind: 'string', checks: [{ method: 'regex', argument }] }, keyType: 'number' };
  }
  if (keyType.flags & ts.TypeFlags.TemplateLiteral) {
    const shape = scalarShape(project, keyType, {}) as Shape & { kind: 'narrowed'; type: string };
    return { key: shape.inner, keyType: shape.type };
  }
  const key = reading.shapeOf([keyType], { hint: partOf(project, site.hint, 0), options: [] });
  const text = key.kind === 'narrowed' ? key.inner : key;
  if (text.kind !== 'string') throw unsupported(project, keyType, ' as a key');
  return { key: text, keyType: 'string' };
}

/** A type's index signature, with the shape of its values. Only one for any string can stand `beside` other members. */
export function readIndex(
  reading: Reading,
  type: ts.Type,
  { site, bindings, fallback }: Owner,
  beside: boolean,
): { info: ts.IndexInfo; item: Shape } | undefined {
  const { project } = reading;
  const all = project.checker
    .getIndexInfosOfType(type)
    .filter(({ keyType }) => !(keyType.flags & ts.TypeFlags.ESSymbol));
  const info = all.find(({ keyType }) => keyType.flags & ts.TypeFlags.String) ?? all[0];
  if (!info) return undefined;
  if ((beside || all.length > 1) && !(info.keyType.flags & ts.TypeFlags.String))
    throw unsupported(project, type, ', which mixes kinds of keys');
  const { declaration } = info;
  const hint = hintAt(declaration?.type, bindings) ?? fallback;
  const [types, at] = [membersOf(info.type), { hint, mapped: site.mapped }];
  return { info, item: declaration ? reading.shapeOf(types, at, docOf([declaration])) : itemShape(reading, types, at) };
}
