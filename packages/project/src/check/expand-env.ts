// dotenv-expand is not used: it never ends on some references, has no bound on size, and reads `$&` in a value as a pattern.
import type { Source, SourceDocument } from '@kit/source';

/** The variables that a process was started with. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** What is wrong with a reference in one variable's value. No message holds any part of a value. */
export interface Lapse {
  readonly name: string;
  readonly code: string;
  readonly message: string;
  readonly severity?: 'warning';
}

/** Ten lines that each repeat the one before ten times would fill the memory. */
const MOST_CHARACTERS = 10_000_000;
const MOST_DEPTH = 100;

/** An escaped dollar, `$NAME`, the start of `${NAME}` up to what follows its name, a bad start, or any other text. */
const TOKEN = /\\(\$)|\$([a-z_]\w*)|\$\{([\w.]+)(?:\}|(:?)([-+?]))|(\$\{)|[^$\\}]+|[^]/iy;

class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

/** The values of a .env file with their references filled in, from the environment or else from the file. */
export function expandEnv(
  document: SourceDocument,
  source: Source,
  environment: Environment,
): { value: Record<string, string>; lapses: Lapse[] } {
  const written = document.value as Record<string, string>;
  const done = new Map<string, string>();
  const open = new Set<string>();
  const lapses: Lapse[] = [];
  let [size, depth] = [0, 0];

  function lookUp(name: string, from: string): string | undefined {
    if (Object.hasOwn(environment, name)) return environment[name];
    // `PATH=${PATH}:bin` means the environment's.
    if (name === from || !Object.hasOwn(written, name)) return undefined;
    if (open.has(name)) throw new Refusal('invalid_reference', 'Its references lead in a circle');
    return valueOf(name);
  }

  function expand(name: string, text: string): string {
    let at = 0;
    let unset = false;
    /** Reads to the end, or to the brace that closes a default. One that is not `used` looks nothing up. */
    const read = (nested: boolean, used: boolean): string => {
      if (++depth > MOST_DEPTH) throw new Refusal('too_deep', `Its references nest more than ${MOST_DEPTH} deep`);
      let result = '';
      for (;;) {
        TOKEN.lastIndex = at;
        const [token, dollar, bare, braced, colon, operator, bad] = TOKEN.exec(text) ?? [];
        at = TOKEN.lastIndex;
        if (bad ?? (nested && !token))
          throw new Refusal('invalid_reference', 'Expected ${NAME} or ${NAME:-default}. For a dollar sign, write \\$');
        if (!token || (nested && token === '}')) break;
        const wanted = bare ?? braced;
        const found = used && wanted ? lookUp(wanted, name) : undefined;
        const isSet = colon ? !!found : found !== undefined;
        const other = operator && read(true, used && operator === (isSet ? '+' : '-'));
        if (used && operator === '?' && !isSet) throw new Refusal('unset_variable', `\${${braced!}} must be set`);
        if (used && wanted && !operator && !isSet && !unset) {
          unset = true;
          // In `pa$sword`, the name is a part of the secret.
          const subject = braced ? `\${${braced}} is not set` : 'What follows a $ names no variable';
          lapses.push({
            name,
            code: 'unset_variable',
            message: `${subject}, so it reads as empty`,
            severity: 'warning',
          });
        }
        const piece =
          (operator === '+' ? (isSet ? other : '') : wanted ? (isSet ? found : other) : (dollar ?? token)) ?? '';
        if ((size += piece.length) > MOST_CHARACTERS)
          throw new Refusal('too_large', 'The file grows too large when expanded');
        result += piece;
      }
      depth--;
      return result;
    };
    return read(false, true);
  }

  function valueOf(name: string): string {
    if (!done.has(name)) {
      const text = written[name]!;
      open.add(name);
      done.set(name, !text.includes('$') || isSingleQuoted(name) ? text : expand(name, text));
      open.delete(name);
    }
    return done.get(name)!;
  }

  function isSingleQuoted(name: string): boolean {
    const { start } = document.locate({ path: [name] });
    return source.lineText(start.line)[start.column - 1] === "'";
  }

  try {
    return { value: Object.fromEntries(Object.keys(written).map((name) => [name, valueOf(name)])), lapses };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { value: {}, lapses: [...lapses, { name: [...open].at(-1)!, code: error.code, message: error.message }] };
  }
}
