import type { Description } from '@kit/core';
import type { Arbitrary } from 'fast-check';
import type { DeadEnd, Path } from './dead-end.js';

/** The object whose fields are being made, so that they can be about one person and one place. */
export interface Subject {
  readonly seed: number;
  readonly keys: readonly string[];
}

/** Values that read well, which `sample` tries before any other. */
export interface Vocabulary {
  readonly word: Arbitrary<string>;
  /** Groups of candidates for a part. Each group has more values than the one before, and fits less well. */
  readonly suggest: (part: Description, path: Path, search: Search) => Arbitrary<unknown>[][];
}

/** After this many retries by the parts around a value, it does without one more group of suggestions. */
const RETRIES_PER_GROUP = 6;
const GROUPS = 3;

/** What the making of one value has found out. It starts anew for each, so that a seed alone decides the value. */
export class Search {
  /** How many parts have been made. */
  made = 0;
  /** How many candidates have been refused. */
  refused = 0;
  /** The parts that gave up, which then do so at once. */
  readonly dead = new Map<object, DeadEnd>();
  /** The parts whose callbacks throw when run alone, as one that reads `ctx.parent` may. Their parent validates them. */
  readonly blind = new Map<object, DeadEnd>();

  /** How often the parts around the current one have been refused. */
  retries = 0;
  /** By the length of the object's path. */
  readonly subjects: Subject[] = [];

  constructor(
    readonly options: { readonly context?: unknown; readonly skipAsync?: boolean | undefined },
    readonly vocabulary?: Vocabulary,
  ) {}

  /** How many groups of suggestions are passed over, since a rule further up, such as `unique`, wants more variety. */
  get spent(): number {
    return Math.floor(this.retries / RETRIES_PER_GROUP);
  }

  /** Whether the value should still be one for people to read. */
  get isPlausible(): boolean {
    return this.vocabulary !== undefined && this.spent < GROUPS;
  }

  restart(): void {
    this.made = this.refused = 0;
    this.dead.clear();
    this.blind.clear();
  }
}
