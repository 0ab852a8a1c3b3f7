import { readValue } from './brackets.js';
import { Draft, MAX_DEPTH, type Path } from './draft.js';
import type { Scanner, Word } from './scanner.js';

const STOP = /[\r\n]|:(?=\s|$)|(?<=[\s\uE000])#/g;

/** A map or a list that is open, with the column of its keys or dashes. */
interface Block {
  readonly path: Path;
  readonly column: number;
  /** Absent for a map. */
  items?: number;
}

/** A key or a dash whose value may follow. */
interface Slot {
  readonly path: Path;
  readonly column: number;
  readonly isKey: boolean;
}

const ROOT: Slot = { path: [], column: -1, isKey: false };

/** Reads YAML by its indentation, a line at a time, so that a bad line spoils no other. */
class YamlReader {
  private blocks: Block[] = [];
  private slot: Slot | undefined = ROOT;
  private readonly anchors = new Map<string, Path>();

  constructor(private readonly scanner: Scanner) {}

  read(): void {
    const { scanner } = this;
    for (scanner.skipBlank(); scanner.next; scanner.skipBlank()) {
      if (scanner.column === 0 && scanner.take(/(?:---|\.\.\.)(?!\S)|%.*/y)) {
        if (scanner.spot) return;
        scanner.draft = new Draft();
        this.blocks = [];
        this.slot = ROOT;
      } else {
        this.readLine();
        scanner.skipLine();
      }
    }
  }

  private readLine(): void {
    const { scanner } = this;
    let { column } = scanner;
    for (let dash; (dash = scanner.take(/-(?!\S)[ \t]*/y)); column += dash.length) {
      const list = this.enter(column, true);
      if (!list) return;
      this.expect({ path: [...list.path, list.items!++], column, isKey: false });
    }
    this.skipProperties();
    const word = scanner.peek(() => (/[[{|>*]/.test(scanner.next) ? undefined : scanner.word(STOP)));
    const colon = word && scanner.peek(() => ((scanner.at = word.end), scanner.take(/[ \t]*:(?!\S)[ \t]*/y)));
    if (colon) {
      scanner.at = word.end + colon.length;
      this.readPair(word, column);
    } else if (this.slot && column > this.slot.column) this.readValue(this.slot, 'either');
    else if (word) this.readKey(word, column, false);
  }

  private readPair(key: Word, column: number): void {
    const path = this.readKey(key, column, true);
    if (!path) return;
    const slot = { path, column, isKey: true };
    this.expect(slot);
    this.skipProperties();
    this.readValue(slot, 'value');
  }

  private readKey(word: Word, column: number, hasValue: boolean): Path | undefined {
    const map = this.enter(column, false);
    if (!map) return undefined;
    if (this.scanner.holdsCursor(word))
      this.scanner.spot = { word, role: 'key', path: map.path, within: 'line', hasValue };
    return [...map.path, word.text];
  }

  private readValue({ path, column }: Slot, role: 'value' | 'either'): void {
    const { scanner } = this;
    const { next } = scanner;
    if (/^[#\r\n]?$/.test(next)) return;
    // A word on a line of its own may be the first key of a map, and lack its colon.
    if (role === 'value' || /[[{|>*]/.test(next)) this.slot = undefined;
    if (next === '[' || next === '{') readValue(scanner, path, 'line', column);
    else if (next === '|' || next === '>') this.skipBlockText(column);
    else if (next === '*') {
      const anchor = this.anchors.get(scanner.take(/\S+/y).slice(1));
      scanner.draft.set(path, anchor && scanner.draft.get(anchor));
    } else {
      const word = scanner.word(STOP);
      if (!word) return;
      scanner.keep(path, word);
      if (scanner.holdsCursor(word)) scanner.spot = { word, role, path, within: 'line' };
    }
  }

  private expect(slot: Slot): void {
    this.slot = slot;
    this.scanner.draft.set(slot.path, undefined);
  }

  /** The list or map that an entry at this column belongs to, if its indentation makes sense. */
  private enter(column: number, isList: boolean): Block | undefined {
    const { slot, blocks } = this;
    this.slot = undefined;
    // A list may stand in the same column as its key.
    if (slot && slot.path.length < MAX_DEPTH && column + Number(isList && slot.isKey) > slot.column)
      blocks.push({ path: slot.path, column, ...(isList && { items: 0 }) });
    const index = blocks.findLastIndex((block) => block.column === column && 'items' in block === isList);
    if (index >= 0) blocks.length = index + 1;
    return blocks[index];
  }

  /** Steps over anchors and tags. */
  private skipProperties(): void {
    for (let property; (property = this.scanner.take(/[&!]\S*[ \t]*/y));)
      if (property.startsWith('&') && this.slot) this.anchors.set(property.slice(1).trimEnd(), this.slot.path);
  }

  private skipBlockText(column: number): void {
    const { scanner } = this;
    const goesOn = (): boolean => scanner.take(/\s+/y) !== '' && scanner.column > Math.max(column, 0);
    scanner.skipLine();
    while (scanner.peek(goesOn)) scanner.take(/\s+(?:\S[^\r\n]*)?/y);
  }
}

/** Reads up to the end of the document that holds the cursor. */
export function readYaml(scanner: Scanner): void {
  new YamlReader(scanner).read();
}
