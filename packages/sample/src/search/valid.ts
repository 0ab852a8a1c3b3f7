import { SchemaError, type Description, type Issue } from '@kit/core';
import fc from 'fast-check';
import { Drawing } from './choice.js';
import { DeadEnd, type Path } from './dead-end.js';
import { isAsyncError, judge } from './judge.js';
import type { Search } from './search.js';

/** A check that one value in fifty passes is missed once in 25,000 times. */
const MOST_TRIES = 500;
/** The first source is the most plausible, so it has these tries to itself. */
const FIRST_TRIES = 8;
/** A suggestion is a guess, so it gets few tries. */
const SUGGESTED_TRIES = 4;
/** After this many exceptions, a callback is taken to need the parent. */
const MOST_THROWN = 40;
/** Bounds on the work for one whole value, in which tries nest. */
const MOST_REFUSED = 20_000;
const MOST_MADE = 200_000;
/** Lists within lists multiply their least sizes, so even first tries need an end. */
const MOST_PARTS = 1_100_000;

/** The dead end for a part that refused all that was tried, the last with this issue. */
function refusal(path: Path, issue: Issue, part: Description): DeadEnd {
  if (part.kind === 'foreign' && part.vendor === 'kit' && 'compiled' in part.source['~standard'])
    return new DeadEnd(path, 'it is compiled, so its rules cannot be read. Use the schema that it was compiled from');
  return new DeadEnd([...path, ...issue.path], `${issue.message}. Give it some with meta({ examples })`);
}

/** The values of its sources that a schema takes. Unlike `filter`, it gives up. */
export class Valid extends Drawing {
  constructor(
    private readonly search: Search,
    private readonly path: Path,
    private readonly part: Description,
    private readonly sources: readonly fc.Arbitrary<unknown>[],
    /** Whether a part above can judge in its place. */
    private readonly nested: boolean,
    private readonly suggestions: readonly (readonly fc.Arbitrary<unknown>[])[],
  ) {
    super();
  }

  /** The first suggestion that the schema takes, or that makes a callback throw. */
  private suggested(random: fc.Random): { made: fc.Value<unknown>; passed: boolean } | undefined {
    for (const source of this.suggestions.slice(this.search.spent).flat()) {
      for (let tries = 0; tries < SUGGESTED_TRIES; tries++) {
        const made = this.from(source, source.generate(random, undefined));
        const verdict = judge(this.part.schema, made.value, this.search);
        if ('thrown' in verdict || verdict.length === 0) return { made, passed: !('thrown' in verdict) };
      }
    }
    return undefined;
  }

  /** One candidate. The parts within it learn how often this one has been refused. */
  private attempt(source: fc.Arbitrary<unknown>, tries: number, random: fc.Random, bias?: number): fc.Value<unknown> {
    const { search, part, path } = this;
    if (search.vocabulary && part.kind === 'object')
      search.subjects[path.length] = { seed: random.nextInt(0, 2 ** 30), keys: part.fields.map(({ key }) => key) };
    search.made++;
    search.retries += tries;
    try {
      // A bias repeats the same few values.
      return this.from(source, source.generate(random, tries ? undefined : bias));
    } finally {
      search.retries -= tries;
    }
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<unknown> {
    const { search, path } = this;
    const known = search.dead.get(this.part.schema);
    if (known) throw known;
    if (search.made > MOST_PARTS) throw new DeadEnd(path, 'the whole value would have over a million parts');
    const suggested = this.suggested(random);
    if (suggested && (suggested.passed || search.blind.has(this.part.schema))) {
      search.made++;
      return suggested.made;
    }
    const sources = [...this.sources];
    let deadEnd: DeadEnd | undefined;
    let issue: Issue | undefined;
    let exceptions = 0;
    for (let tries = 0; tries < MOST_TRIES && sources.length; tries++) {
      if (tries > 0 && (++search.refused > MOST_REFUSED || search.made > MOST_MADE)) break;
      const at = tries < FIRST_TRIES ? 0 : (tries - FIRST_TRIES + 1) % sources.length;
      let made: fc.Value<unknown>;
      try {
        made = this.attempt(sources[at]!, tries, random, bias);
      } catch (error) {
        if (!(error instanceof DeadEnd)) throw error;
        deadEnd ??= error;
        sources.splice(at, 1);
        continue;
      }
      const verdict = search.blind.has(this.part.schema) ? [] : judge(this.part.schema, made.value, search);
      if (!('thrown' in verdict)) {
        if (verdict.length === 0) return made;
        issue = verdict[0];
      } else if (isAsyncError(verdict.thrown)) {
        const where = new DeadEnd(path, 'it is async, and cannot be checked here. Pass skipAsync to do without');
        throw new SchemaError(where.message);
      } else if (++exceptions >= MOST_THROWN && !issue) {
        const [deepest = new DeadEnd(path, 'a callback threw for each one tried', verdict.thrown)] =
          search.blind.values();
        if (!this.nested) throw deepest;
        search.blind.set(this.part.schema, deepest);
        return suggested?.made ?? made;
      }
    }
    const failure =
      deadEnd ?? (issue ? refusal(path, issue, this.part) : new DeadEnd(path, 'it takes none that can be made'));
    search.dead.set(this.part.schema, failure);
    throw failure;
  }

  override shrink(value: unknown, origin: unknown): fc.Stream<fc.Value<unknown>> {
    return super.shrink(value, origin).filter((smaller) => {
      const verdict = judge(this.part.schema, smaller.value, this.search);
      return 'thrown' in verdict ? this.nested : verdict.length === 0;
    });
  }
}
