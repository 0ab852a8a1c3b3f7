import type { DeadEnd } from './dead-end.js';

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

  constructor(readonly options: { readonly context?: unknown; readonly skipAsync?: boolean | undefined }) {}

  restart(): void {
    this.made = this.refused = 0;
    this.dead.clear();
    this.blind.clear();
  }
}
