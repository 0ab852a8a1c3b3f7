/** A schema whose getters have made this many more getters counts as endless from there on. */
const USUAL_LOOK_AHEAD = 32;

/** How many bodies of an endless schema are kept. Past that, all are dropped, and built again as input reaches them. */
const MOST_KEPT = 1000;

let building: Lineage | undefined;

/**
 * The `lazy` nodes that one getter has led to the making of. A factory that calls itself, as in
 * `const tree = () => object({ get left() { return tree().optional(); } })`, makes them without end.
 */
export class Lineage {
  private members = 0;
  /** How many of its getters have made further members. */
  private makers = 0;
  private kept: { forget(): void }[] = [];

  constructor(private readonly lookAhead = USUAL_LOOK_AHEAD) {}

  /** Counts a new member, and says whether it lies too far out to be built before input reaches it. */
  join(): boolean {
    this.members++;
    return this.makers >= this.lookAhead;
  }

  /** Calls a member's getter. The `lazy` nodes that it makes are members too. */
  build<T>(getter: () => T): T {
    const [outer, members] = [building, this.members];
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- a user's getter cannot be handed it
    building = this;
    try {
      return getter();
    } finally {
      building = outer;
      if (this.members > members) this.makers++;
    }
  }

  /** Notes that an endless member is about to keep its body. */
  keep(member: { forget(): void }): void {
    if (this.kept.length === MOST_KEPT) for (const other of this.kept.splice(0)) other.forget();
    this.kept.push(member);
  }
}

/** The lineage whose getter is running, if any is. */
export function currentLineage(): Lineage | undefined {
  return building;
}
