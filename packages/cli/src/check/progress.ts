import { printable } from '../terminal/text.js';

/** Milliseconds before the first update, and between two. */
const INTERVAL = 250;

/** A line on the terminal that says how much of a file has been read. Elsewhere, and for a quick file, it is silent. */
export class Progress {
  private bytes = 0;
  private due = performance.now() + INTERVAL;
  private visible = false;

  constructor(
    private readonly file: string,
    /** 0 if it is not known. */
    private readonly size: number,
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'> = process.stderr,
  ) {}

  /** The same chunks, counted as they pass. */
  async *follow(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, void> {
    for await (const chunk of chunks) {
      this.bytes += chunk.length;
      if (this.stream.isTTY && performance.now() >= this.due) this.show();
      yield chunk;
    }
  }

  private show(): void {
    const share = this.size ? ` (${Math.floor((100 * this.bytes) / this.size)}%)` : '';
    const text = `${Math.round(this.bytes / 1e6)} MB${share} of ${printable(this.file)}`;
    this.stream.write(`\r${text.slice(0, (this.stream.columns || 80) - 1)}\u001b[K`);
    this.due = performance.now() + INTERVAL;
    this.visible = true;
  }

  clear(): void {
    if (this.visible) this.stream.write('\r\u001b[K');
    this.visible = false;
  }
}
