/** A list of offsets that takes four bytes for each, outside the JavaScript heap once it is long. */
export class IntList {
  length = 0;
  #items = new Int32Array(16);

  push(item: number): void {
    if (this.length === this.#items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.#items);
      this.#items = larger;
    }
    this.#items[this.length++] = item;
  }

  get(index: number): number {
    return this.#items[index]!;
  }

  set(index: number, item: number): void {
    this.#items[index] = item;
  }

  /** In a list that ascends, the index of the last item that is at most `wanted`, or else 0. */
  floor(wanted: number): number {
    let low = 0;
    for (let high = this.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (this.#items[middle]! <= wanted) low = middle;
      else high = middle;
    }
    return low;
  }
}
