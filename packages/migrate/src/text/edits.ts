import ts from 'typescript';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The range that it is about. It goes when that range is replaced. */
  readonly from: number;
  readonly to: number;
  /** Orders the edits at one position: ends of inner parts, ends of outer ones, then starts from the outside in. */
  readonly rank: number;
}

const OPENING = 2 ** 30;

/** Changes to the text of one file. A node's parts must be edited before the node. */
export class Edits {
  private edits: Edit[] = [];
  private count = 0;
  private comments: ts.CommentRange[] | undefined;

  constructor(private readonly file: ts.SourceFile) {}

  get isEmpty(): boolean {
    return this.edits.length === 0;
  }

  /** Replaces a range and all edits in it. Its comments stay. */
  splice(start: number, end: number, text: string): void {
    this.edits = this.edits.filter(({ from, to }) => from < start || to > end);
    const saved = this.commentsIn(start, end).filter((comment) => !text.includes(comment));
    const asBlocks = saved.map((comment) =>
      comment.startsWith('//') ? `/*${comment.slice(2).replaceAll('*/', '* /')} */ ` : `${comment} `,
    );
    this.edits.push({ start, end, text: asBlocks.join('') + text, from: start, to: end, rank: OPENING });
  }

  replace(node: ts.Node, text: string): void {
    this.splice(node.getStart(), node.end, text);
  }

  wrap(node: ts.Node, before: string, after: string): void {
    const [from, to, order] = [node.getStart(), node.end, ++this.count];
    if (before) this.edits.push({ start: from, end: from, text: before, from, to, rank: OPENING - order });
    if (after) this.edits.push({ start: to, end: to, text: after, from, to, rank: order });
  }

  insert(at: number, text: string): void {
    this.edits.push({ start: at, end: at, text, from: at - 0.5, to: at + 0.5, rank: ++this.count });
  }

  /** A node's text, with the edits so far. */
  textOf(node: ts.Node): string {
    return this.render(node.getStart(), node.end);
  }

  toString(): string {
    return this.render(-1, Infinity);
  }

  /** Where a position of the old text is in the new. */
  positionOf(old: number): number {
    let shift = 0;
    for (const { start, end, text } of this.sorted(-1, Infinity)) {
      if (start >= old) break;
      if (end > old) return start + shift;
      shift += text.length - (end - start);
    }
    return old + shift;
  }

  private sorted(from: number, to: number): Edit[] {
    return this.edits
      .filter((edit) => edit.from >= from && edit.to <= to)
      .sort((a, b) => a.start - b.start || a.rank - b.rank);
  }

  private render(from: number, to: number): string {
    let [at, output] = [Math.max(from, 0), ''];
    for (const { start, end, text } of this.sorted(from, to)) {
      output += this.file.text.slice(at, start) + text;
      at = Math.max(at, end);
    }
    return output + this.file.text.slice(at, to);
  }

  private commentsIn(start: number, end: number): string[] {
    const { text } = this.file;
    if (!/\/[/*]/.test(text.slice(start, end))) return [];
    this.comments ??= commentsOf(this.file);
    return this.comments
      .filter((each) => each.pos >= start && each.end <= end)
      .map((each) => text.slice(each.pos, each.end));
  }
}

function commentsOf(file: ts.SourceFile): ts.CommentRange[] {
  const found = new Map<number, ts.CommentRange>();
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node) || ts.isJsxText(node)) return;
    if (!ts.isToken(node)) node.getChildren().forEach(visit);
    else
      for (const read of [ts.getTrailingCommentRanges, ts.getLeadingCommentRanges])
        for (const range of read(file.text, node.pos) ?? []) found.set(range.pos, range);
  };
  visit(file);
  return [...found.values()];
}
