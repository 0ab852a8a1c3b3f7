import type { FunctionDeclaration } from 'acorn';

/** A function whose literal keys have become parameters, so that other fields can share it. */
export interface Generalised {
  readonly source: string;
  /** The text of the arguments that each call must add. */
  readonly keys: readonly string[];
}

/**
 * The emitter gives each failure a function of its own, `(log, v5) { return logged(log, problem, v5, ["name"]); }`.
 * Sharing those takes a fifth off a large module. A function of any other form is left as it is.
 */
export function generalised(text: string, { start, end, params, body }: FunctionDeclaration): Generalised {
  const source = text.slice(start, end);
  const [first] = body.body;
  const call = first?.type === 'ReturnStatement' ? first.argument : undefined;
  const path = call?.type === 'CallExpression' ? call.arguments.at(-1) : undefined;
  const last = params.at(-1);
  if (path?.type !== 'ArrayExpression' || !last) return { source, keys: [] };
  const keys: string[] = [];
  const elements = path.elements.map((element) => {
    const written = text.slice(element!.start, element!.end);
    return element!.type === 'Literal' ? `key${keys.push(written)}` : written;
  });
  const added = keys.map((_, index) => `, key${index + 1}`).join('');
  const whole = `${text.slice(start, last.end)}${added}${text.slice(last.end, path.start)}[${elements.join(', ')}]${text.slice(path.end, end)}`;
  // Variables are numbered afresh, unless that could touch a text of the user's.
  const names = params.slice(1).map((parameter) => text.slice(parameter.start, parameter.end));
  const renumber = (name: string): string => (names.includes(name) ? `value${names.indexOf(name) + 1}` : name);
  return { source: whole.includes('"') ? whole : whole.replace(/\b(?:v\d+|input)\b/g, renumber), keys };
}
