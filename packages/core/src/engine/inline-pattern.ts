import { code, join, supplied, type Code } from './code.js';
import { Emitter } from './emitter.js';
import { partOf } from './part.js';

/** One character's worth of pattern, and how often it repeats. What is not of this form is a token of its own. */
const TOKEN =
  /(\[(?:[^\\[\]]|\\.)+\]|\\[dDwWsS\W]|[ !"#%&',\-./\w:;<=>@`~])(?:\{(\d+)(,\d*)?\}|([?*+]))?(?![?{])|\(\?:|[^]/gy;

/** Past this many characters, the regular expression engine's start-up cost no longer matters. */
const MOST_TESTS = 20;

/** The ASCII characters that an atom takes. */
function tableOf(atom: string, flags: string): Uint8Array {
  const pattern = new RegExp(atom, flags);
  return Uint8Array.from({ length: 128 }, (_, unit) => Number(pattern.test(String.fromCharCode(unit))));
}

/** A function that matches atoms greedily, without going back. If it says no, the pattern may still match. */
function shortcut(tokens: readonly RegExpExecArray[], flags: string): unknown {
  const emitter = new Emitter({ goal: 'verdict', exit: code`return false` }, { partOf });
  let tests = 0;
  emitter.line(code`let at = 0; if (text.length > ${MOST_TESTS}) return false;`);
  for (const [, atom, count, range, sign] of tokens) {
    if (!atom) return undefined;
    const table = tableOf(atom, flags);
    const least = Number(count ?? (!sign || sign === '+'));
    const more = sign === '?' ? 1 : sign || range === ',' ? Infinity : range ? Number(range.slice(1)) - least : 0;
    if ((tests += least) > MOST_TESTS) return undefined;
    const each = Array.from({ length: least }, () => code`${table}[text.charCodeAt(at++)] !== 1`);
    emitter.line(code`if (${join([code`at + ${least} > text.length`, ...each], code` || `)}) return false;`);
    if (more)
      emitter.line(
        code`for (const end = Math.min(text.length, at + ${Math.min(more, MOST_TESTS)}); at < end && ${table}[text.charCodeAt(at)] === 1; ) at++;`,
      );
  }
  emitter.line(code`return at === text.length;`);
  return emitter.link(code`text`, (body) => body);
}

/** `pattern.test(text)` as an expression that takes about half the time for a simple pattern. It must be stateless. */
export function inlinePattern(pattern: RegExp, text: Code): Code {
  const { source, flags } = pattern;
  const tokens = [...source.matchAll(TOKEN)];
  // Other escapes and classes span several tokens, which could be mistaken for atoms.
  if (tokens.some(([token, atom]) => !atom && /[\\[{<]/.test(token)) || /\(\?[^:]/.test(source))
    return code`${pattern}.test(${text})`;
  // V8 runs `aaaa` twice as fast as `a{4}`.
  const unrolled = tokens.map(([token, atom, count, range]) =>
    count && !range && Number(count) <= 64 ? `(?:${atom!.repeat(Number(count))})` : token,
  );
  const whole = code`${new RegExp(unrolled.join(''), flags)}.test(${text})`;
  // Leaving out an optional group at the end makes the shortcut take less, never more.
  const start = /^\^([^(]*)(?:\(\?:[^()]*\)[?*])?\$$/.exec(source)?.[1];
  const quick = start && tokens.at(-1)![0] === '$' && shortcut([...start.matchAll(TOKEN)], flags);
  return quick ? code`${supplied(quick)}(${text}) || ${whole}` : whole;
}
