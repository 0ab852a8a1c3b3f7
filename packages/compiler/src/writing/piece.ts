/** A value of the output: an expression, or a function declaration. */
export interface Piece {
  /** What its name is made from, if it needs one. Never text of the user's. */
  readonly hint: string;
  /** For a declaration, what stands before its name, such as `function`. */
  keyword?: string | undefined;
  /** Whether some function gives it another value. */
  isAssigned?: boolean;
  /** Whether another piece with the same text can stand for it. */
  shared?: boolean;
  /** For an import, the statement that gives it a name. */
  imports?: (name: string) => string;
  text: Text;
}

/** A piece in the text of another. With `later`, it is read only when a function is called. */
export interface Link {
  readonly to: Piece;
  readonly later: boolean;
}

/** A property of an object literal. It becomes a getter where its value leads back to the object. */
export interface Field {
  /** Quoted. */
  readonly key: string;
  readonly value: Link;
}

/** Source text, with places for pieces. A list may be filled later. */
export type Text = string | Link | Field | Text[];

/** Lets a bundler drop a call whose result is not used. */
export const PURE = '/* @__PURE__ */ ';

/** Items with commas between them. */
export function commas(items: readonly Text[]): Text[] {
  return items.map((item, index) => (index ? [', ', item] : item));
}

/** A call that has no effect but its result. */
export function pureCall(callee: Text, values: readonly Text[]): Text {
  return [PURE, callee, '(', commas(values), ')'];
}
