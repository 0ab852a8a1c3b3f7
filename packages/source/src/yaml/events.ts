import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { sentence, syntaxFault, type Fault } from '../fault.js';
import { MAX_DEPTH, tooDeep, tooDense } from '../limits.js';
import { Rewrite } from '../rewrite.js';
import { countNodes } from './count-nodes.js';

/** The parser's events take 120 bytes of heap for each node, and a character makes at most two nodes. */
const MAX_NODES = 6_500_000;

/** The parser also counts a scalar, and a value that it first tries as a key. The exact limit is held later. */
const OPTIONS = { maxDepth: MAX_DEPTH + 3 };

const UNPRINTABLE = /[^\t\n\r -~\x85\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Between brackets, the parser takes these for indentation. */
const INNER_TABS = /(?<=\S) *\t[ \t]*/g;

const CLOSING_LINE = /\n *[\]}]/g;
const BLOCK_HEADER = /[|>][-+\d]{0,2}(?:[ \t]+#|$)/;

const OFFSETS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd'] as const;

function toFault(reason: string, text: string, at: number): Fault {
  if (reason.includes('maxDepth')) return tooDeep({ start: at, end: at + 1 });
  if (reason === 'deficient indentation')
    return syntaxFault('This line is indented too little, or a quote or bracket before it is never closed', at);
  const lineStart = text.lastIndexOf('\n', at) + 1;
  if (text[at] === ':' && /multiline key|document separator/.test(reason) && lineStart > 0) {
    // A line without a colon was read as text that runs on into this key.
    const before = text.slice(0, lineStart).trimEnd();
    const line = before.slice(before.lastIndexOf('\n') + 1).trimStart();
    return syntaxFault('Expected a colon and a space after the key', before.length - line.length, before.length);
  }
  if (reason.startsWith('bad indentation') && text[at] === ':')
    return syntaxFault('Unexpected colon: text that holds ": " needs quotes, and keys of one mapping line up', at);
  if (reason.startsWith('bad indentation') && /\S/.test(text.slice(lineStart, at)))
    return syntaxFault('Unexpected text; a value that starts with a special character needs quotes around it all', at);
  // At the end of the text, the last thing written says more than a blank line.
  return syntaxFault(sentence(reason), Math.min(at, text.trimEnd().length));
}

function tryParse(text: string): Event[] | YAMLException {
  try {
    return parseEvents(text, OPTIONS);
  } catch (error) {
    if (error instanceof YAMLException) return error;
    throw error;
  }
}

/**
 * Parses what real files hold and most parsers take, but this one refuses: control characters, tabs between brackets, and
 * a closing bracket right under its key. Values are cut from the text as it was, so only the offsets must be put right.
 */
function parseLeniently(text: string): Event[] {
  const rewrite = new Rewrite(text.replace(UNPRINTABLE, '_').replace(INNER_TABS, (run) => run.replaceAll('\t', ' ')));
  for (const { index } of text.matchAll(CLOSING_LINE)) {
    const before = text.slice(0, index).trimEnd();
    // The first line of a block scalar sets its indentation, and must stay as it is.
    if (!BLOCK_HEADER.test(before.slice(before.lastIndexOf('\n') + 1))) rewrite.replace(index + 1, index + 1, ' ');
  }
  const events = tryParse(rewrite.text());
  if (!Array.isArray(events)) throw toFault(events.reason, text, rewrite.oldOffset(events.mark?.position ?? 0));
  for (const event of events as Partial<Record<(typeof OFFSETS)[number], number>>[]) {
    for (const field of OFFSETS) if ((event[field] ?? -1) >= 0) event[field] = rewrite.oldOffset(event[field]!);
  }
  return events;
}

/** The events of whole documents, whose offsets count from the start of their text. */
export function eventsOf(text: string): Event[] {
  if (2 * text.length > MAX_NODES && countNodes(text) > MAX_NODES) throw tooDense();
  const events = tryParse(text);
  if (Array.isArray(events)) return events;
  if (/deficient|printable|JSON character|null byte/.test(events.reason)) return parseLeniently(text);
  throw toFault(events.reason, text, events.mark?.position ?? 0);
}
