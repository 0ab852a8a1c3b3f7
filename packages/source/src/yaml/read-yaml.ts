import { EVENT_ID, type Event } from 'js-yaml';
import { asFault, Fault, type Span } from '../fault.js';
import type { Reading } from '../place.js';
import { Aliases } from './aliases.js';
import { Directives } from './directives.js';
import { documentRuns } from './documents.js';
import { eventsOf } from './events.js';
import { NodeTable } from './node-table.js';
import { ValueBuilder, type YamlFile } from './values.js';

/** Such as what follows a final `---`. */
function isBlank(root: Event | undefined): boolean {
  return root?.type === EVENT_ID.SCALAR && root.valueStart < 0 && root.tagStart < 0;
}

function parse(text: string, shift: number): Event[] | Fault {
  try {
    return eventsOf(text);
  } catch (error) {
    const { code, message, span } = asFault(error);
    return new Fault(code, message, { start: shift + span.start, end: shift + span.end });
  }
}

function readDocument(builder: ValueBuilder, root: number, table: NodeTable): Reading | Fault {
  const node = table.next;
  try {
    return { value: builder.build(root), place: () => table.place(node), rounded: builder.rounded };
  } catch (error) {
    return asFault(error);
  }
}

/** Parses documents together, and one by one only if that fails. */
function* readRun(whole: string, run: readonly Span[], file: YamlFile): Generator<Reading | Fault, void> {
  const shift = run[0]!.start;
  const text = whole.slice(shift, run.at(-1)!.end);
  const events: (Event | undefined)[] | Fault = parse(text, shift);
  if (events instanceof Fault) {
    if (run.length === 1) yield events;
    else for (const span of run) yield* readRun(whole, [span], file);
    return;
  }
  for (let index = 0; index < events.length; index++) {
    const event = events[index];
    if (event?.type !== EVENT_ID.DOCUMENT) continue;
    file.directives.enter(event.directives);
    if (isBlank(events[index + 1])) continue;
    yield readDocument(new ValueBuilder(events, text, shift, file), index + 1, file.table);
  }
}

/** Reads each document of a YAML stream, up to its first error. */
export function* readYaml(text: string): Generator<Reading | Fault, void> {
  const file = { table: new NodeTable(text), aliases: new Aliases(), directives: new Directives() };
  for (const run of documentRuns(text)) yield* readRun(text, run, file);
}
