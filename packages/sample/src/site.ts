import type { Description } from '@kit/core';
import fc from 'fast-check';
import { listed } from './copy-of.js';
import { heightOf, impossible } from './height.js';
import { paramsOf, sizeOf } from './limits.js';
import { ABSENT, type Place } from './place.js';
import { Choice, type Option } from './search/choice.js';
import { DeadEnd, type Path } from './search/dead-end.js';
import { judge } from './search/judge.js';
import type { Search } from './search/search.js';
import { Valid } from './search/valid.js';
import { Later } from './search/wrappers.js';
import { sourcesOf } from './sources.js';

/** Below this depth, or after this many parts, a value gets only what it must have. */
const RICH_DEPTH = 5;
const RICH_PARTS = 150;
/** Where checks want more at every level, this ends the search. */
const MOST_DEPTH = 100;
/** More characters or items than this would take seconds and gigabytes to make. */
const MOST_SIZE = 1_000_000;
const SIZED = new Set<Description['kind']>(['string', 'array', 'tuple', 'set', 'map', 'record', 'object']);

/** Makes the values for one path. */
export class Site implements Place {
  constructor(
    readonly search: Search,
    readonly path: Path,
    private readonly nested = false,
  ) {}

  get isLarge(): boolean {
    return this.path.length >= RICH_DEPTH || this.search.made > RICH_PARTS;
  }

  at(key?: string | number): Site {
    return new Site(this.search, key === undefined ? this.path : [...this.path, key], true);
  }

  value(part: Description): fc.Arbitrary<unknown> {
    return this.orNothing(part, part.optional && !part.exactOptional ? [undefined] : []);
  }

  member(part: Description): fc.Arbitrary<unknown> {
    return this.orNothing(part, part.optional ? [ABSENT] : []);
  }

  present(part: Description): fc.Arbitrary<unknown> {
    return new Later(() => {
      if (this.path.length > MOST_DEPTH) throw new DeadEnd(this.path, 'it has no end');
      if (heightOf(part) === Infinity) throw impossible(part, this.path);
      const given = paramsOf<unknown[]>(part.checks, 'equals', 'choices').filter(({ length }) => length);
      const made = new Later(() => {
        const { min } = sizeOf(part.checks);
        if (SIZED.has(part.kind) && min > MOST_SIZE)
          throw new DeadEnd(this.path, `a size of ${min} is too large to make`);
        const sources = [...given.map(listed), ...sourcesOf(part, this)];
        const suggestions = this.search.vocabulary?.suggest(part, this.path, this.search) ?? [];
        return new Valid(this.search, this.path, part, sources, this.nested, suggestions);
      });
      const examples = [part.meta.examples ?? []].flat().filter((example) => this.takes(part, example));
      const shown = examples.length || !this.search.vocabulary ? examples : this.defaults(part);
      if (shown.length === 0) return made;
      return new Choice(() => [
        [4, listed(shown)],
        [this.search.vocabulary && !this.search.spent ? 0 : 1, made],
      ]);
    });
  }

  /** The default, if it is an input that shows something. One from a factory could differ for the same seed. */
  private defaults(part: Description): unknown[] {
    const value = part.defaultIsFactory ? undefined : part.default;
    const isBlank = value == null || ['""', '[]', '{}'].includes(fc.stringify(value));
    return !isBlank && this.takes(part, value) ? [value] : [];
  }

  private takes({ schema }: Description, value: unknown): boolean {
    const verdict = judge(schema, value, this.search);
    return !('thrown' in verdict) && verdict.length === 0;
  }

  /** A value, or now and then `null` or what stands for absence. */
  private orNothing(part: Description, absent: readonly unknown[]): fc.Arbitrary<unknown> {
    const nothings = [...absent, ...(part.nullable ? [null] : [])];
    const present = this.present(part);
    if (nothings.length === 0) return present;
    return new Later(() => {
      // A check may still refuse them. An absent key is for its object to judge.
      const taken = nothings.filter((value) => value === ABSENT || this.takes(part, value));
      const options = (): Option[] => [
        [this.isLarge ? 0 : 3 * taken.length + (absent.includes(ABSENT) ? 0 : 2), present],
        ...taken.map((value): Option => [1, fc.constant(value)]),
      ];
      return new Choice(options, taken);
    });
  }
}
