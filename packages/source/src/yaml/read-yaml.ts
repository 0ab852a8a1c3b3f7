import { EVENT_ID, type Event } from 'js-yaml';
import { asFault, Fault, syntaxFault } from '../fault.js';
import type { Reading } from '../place.js';
import { Aliases } from './aliases.js';
import { Directives } from './directives.js';
import { documentSpans } from './documents.js';
import { eventsOf } from './events.js';
import { Outline } from './outline.js';
import { ValueBuilder, type YamlFile } from './values.js';

/** Such as what follows a final `---`. */
function isBlank(root: Event | undefined): boolean {
  return root?.type === EVENT_ID.SCALAR && root.valueStart < 0 && root.tagStart < 0;
}

function parse(text: string, shift: number): Event[] {
  try {
    return eventsOf(text);
  } catch (error) {
    const { code, message, span } = asFault(error);
    throw new Fault(code, message, { start: shift + span.start, end: shift + span.end });
  }
}

function readDocument(text: string, shift: number, file: YamlFile): Reading | undefined {
  const events = parse(text, shift);
  const [opening, root] = events;
  if (opening?.type !== EVENT_ID.DOCUMENT) return undefined;
  if (events.findLastIndex(({ type }) => type === EVENT_ID.DOCUMENT) > 0)
    throw syntaxFault('A byte-order mark or a --- stands inside this document', shift);
  file.directives.enter(opening.directives);
  if (isBlank(root)) return undefined;
  const node = file.outline.next;
  const builder = new ValueBuilder(events, text, shift, file);
  return { value: builder.build(), place: () => file.outline.place(node), rounded: builder.rounded };
}

/** Reads each document of a YAML stream, up to its first error. */
export function* readYaml(text: string): Generator<Reading | Fault, void> {
  const file = { outline: new Outline(text), aliases: new Aliases(), directives: new Directives() };
  for (const { start, end } of documentSpans(text)) {
    try {
      const reading = readDocument(text.slice(start, end), start, file);
      if (reading) yield reading;
    } catch (error) {
      yield asFault(error);
    }
  }
}
