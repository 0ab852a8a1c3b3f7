import type ts from 'typescript';
import { Refusal, type Place } from '../problem.js';

export const CHECK_TAGS = [
  'minLength',
  'maxLength',
  'pattern',
  'format',
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'integer',
  'minItems',
  'maxItems',
  'uniqueItems',
  'minProperties',
  'maxProperties',
] as const;

export const TAGS = [
  ...CHECK_TAGS,
  ...(['default', 'title', 'examples', 'deprecated', 'schema', 'key', 'keyCase', 'unknownKeys', 'rest'] as const),
  ...(['discriminator', 'discriminatorValue', 'factory', 'ignore', 'use', 'toData'] as const),
];

export type TagName = (typeof TAGS)[number];

export interface Tag {
  readonly name: TagName;
  readonly text: string;
  readonly place: Place;
  /** The declaration that carries it. */
  readonly node: ts.Node;
}

export function findTag(tags: readonly Tag[], name: TagName): Tag | undefined {
  return tags.findLast((tag) => tag.name === name);
}

/** Refuses any of the named tags. */
export function forbid(tags: readonly Tag[], names: readonly TagName[], home: string): void {
  const tag = tags.find(({ name }) => names.includes(name));
  if (tag) throw new Refusal(`@${tag.name} belongs on ${home}`, tag.place);
}

export function choice<T extends string>(tag: Tag, choices: readonly T[]): T {
  const chosen = choices.find((candidate) => candidate === tag.text);
  if (!chosen) throw new Refusal(`@${tag.name} takes one of: ${choices.join(', ')}`, tag.place);
  return chosen;
}
