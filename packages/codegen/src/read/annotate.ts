import ts from 'typescript';
import { formsOf } from '../model/facts.js';
import type { Shape, Value } from '../model/shape.js';
import { Refusal } from '../problem.js';
import { isCheckTag, withChecks } from './checks.js';
import type { Doc } from './doc.js';
import { checkDiscriminator } from './hierarchy.js';
import type { Reading, Site } from './site.js';
import { exportNamedBy, textOf, valueOf } from './tag-values.js';
import { findTag, forbid, type Tag } from './tags.js';

function isObjectOption({ name }: Tag): boolean {
  return name === 'keyCase' || name === 'unknownKeys';
}

function handWritten({ project }: Reading, types: readonly ts.Type[], use: Tag, tags: readonly Tag[]): Shape {
  const toData = findTag(tags, 'toData');
  const schema = exportNamedBy(project, use);
  const members: Shape[] = [{ kind: 'handWritten', schema, toData: toData && exportNamedBy(project, toData) }];
  if (types.some(({ flags }) => flags & ts.TypeFlags.Null)) members.push({ kind: 'null' });
  if (types.some(({ flags }) => flags & ts.TypeFlags.Undefined)) members.push({ kind: 'undefined' });
  return members.length > 1 ? { kind: 'union', members } : members[0]!;
}

function metaOf({ project }: Reading, { description, tags }: Doc): Record<string, Value> {
  const meta: Record<string, Value> = description ? { description } : {};
  for (const tag of tags) {
    if (tag.name === 'title') meta.title = textOf(project, tag);
    if (tag.name === 'deprecated') meta.deprecated = true;
    if (tag.name !== 'examples') continue;
    meta.examples = valueOf(project, tag);
    if (!Array.isArray(meta.examples)) throw new Refusal('@examples takes a JSON array', tag.place);
  }
  return meta;
}

/** Derives a shape, unless the comment names a hand-written schema, and applies the comment to it. */
export function annotated(
  reading: Reading,
  types: readonly ts.Type[],
  site: Site,
  doc: Doc,
  derive: (site: Site) => Shape,
): Shape {
  const { project } = reading;
  const { tags } = doc;
  const use = findTag(tags, 'use');
  if (!use) forbid(tags, ['toData'], 'a comment that also has @use');
  const own = tags.filter((tag) => isObjectOption(tag) || isCheckTag(tag));
  const options = own.length ? [...own, ...(site.options ?? [])] : site.options;
  const bare = use ? handWritten(reading, types, use, tags) : derive({ ...site, options });

  const misfit = (tag: Tag, needs: string): void => {
    if (site.mapped) return;
    const found = types
      .map((type) => project.checker.typeToString(type))
      .join(' | ')
      .replace('false | true', 'boolean');
    throw new Refusal(`@${tag.name} applies to ${needs}, not to ${use ? 'a hand-written one' : found}`, tag.place);
  };
  const shape = withChecks(bare, tags, misfit);
  for (const tag of tags.filter(isObjectOption))
    reading.later(tag.place, () => {
      if (!formsOf(shape).some(({ kind }) => kind === 'object' || kind === 'union'))
        misfit(tag, 'an object with properties');
    });
  const discriminator = findTag(tags, 'discriminator');
  if (discriminator && !ts.isClassLike(discriminator.node)) {
    if (shape.kind !== 'union') misfit(discriminator, 'a class or a union');
    reading.later(discriminator.place, () => {
      checkDiscriminator([shape], textOf(project, discriminator));
    });
  }

  const preset = findTag(tags, 'default');
  return {
    ...shape,
    meta: { ...shape.meta, ...metaOf(reading, doc) },
    ...(preset && { default: { value: valueOf(project, preset), place: preset.place } }),
  };
}
