// What the extension host and the runner process say to each other. All of it is plain data.
import type { SchemaReference } from '@kit/project';
import type { Language } from './languages.js';
import type { Texts, Versions } from './versions.js';

/** How far schema code may go before its process is ended. */
export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

/** What the editor may ask about a data file, in place of a check. Offsets are in its text. */
export type Question =
  | { readonly type: 'completions' | 'hover'; readonly offset: number }
  | { readonly type: 'fixes'; readonly span: Span }
  | { readonly type: 'source'; readonly flavour: Flavour }
  | { readonly type: 'sample' }
  | { readonly type: 'fromData' }
  | { readonly type: 'fromJsonSchema' };

/** The stretch between two UTF-16 offsets of a text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text to put in place of a stretch. */
export interface Edit extends Span {
  readonly text: string;
}

/** Asks for one data file to be checked. */
export interface CheckRequest {
  /** Its path is absolute. */
  readonly schema: SchemaReference;
  readonly data: { readonly file: string; readonly text: string };
  /** Of the other files that are unsaved or on screen. */
  readonly texts: Texts;
  /** Only the documents that give this name for their schema are checked. */
  readonly named?: string;
  /** Nothing is checked: the report tells whether the schema loads. */
  readonly loadOnly?: boolean;
  /** A playground may import the carried packages, falls back on another export, and gets details and a speed. */
  readonly playground: boolean;
  /** Whether to time an async schema, whose callbacks may well reach a server. */
  readonly timeAsync?: boolean;
  /** Without one, messages are as the schema gives them. */
  readonly language?: Language | undefined;
}

/** One thing that is wrong with the data. */
export interface Finding extends Span {
  readonly code: string;
  readonly path: string;
  readonly message: string;
  /** A warning does not make the data invalid. */
  readonly severity?: 'warning' | undefined;
}

/** The edits that mend the finding with this start and code. */
export interface Fix extends Pick<Finding, 'start' | 'code'> {
  readonly title: string;
  readonly edits: readonly Edit[];
}

/** A line of a file, counting from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** Why schema code gave no verdict. */
export interface Failure {
  readonly message: string;
  readonly place?: Place | undefined;
}

/** The result of a check. */
export interface Report {
  readonly type: 'report';
  readonly findings: readonly Finding[];
  readonly failure?: Failure;
  readonly truncated?: boolean;
  /** The output, printed, when the data is valid. */
  readonly output?: string | undefined;
  /** Of the files that were read to load the schema. A process that died leaves none. */
  readonly versions?: Versions;
  /** Absent when the schema did not load. */
  readonly schema?: {
    readonly exportNames: readonly string[];
    readonly exportName: string;
    readonly description: string;
  };
}

/** Some code to show, a remark on it, or both. */
export interface Listing {
  readonly text?: string;
  readonly note?: string;
}

/** The flavours that a schema's source is shown in. */
export const FLAVOURS = ['fluent', 'sugar', 'rules', 'class'] as const;

export type Flavour = (typeof FLAVOURS)[number];

/** Follows a playground's report. */
export interface Details {
  readonly type: 'details';
  readonly sources: Readonly<Record<Flavour, Listing>>;
  readonly types: Listing;
  readonly jsonSchema: Listing;
  readonly code: Listing;
}

/** Follows a playground's details. `perSecond` is absent for an async schema that was not timed. */
export interface Speed {
  readonly type: 'speed';
  readonly perSecond?: number;
}

/** What a schema says of a value. All of it is the user's text, and none is markup. */
export interface About {
  readonly type: string;
  readonly description?: string | undefined;
  readonly default?: string | undefined;
  readonly limits?: string | undefined;
  readonly deprecated?: true | undefined;
}

/** What a suggestion writes, from the start of the word up to `end`. */
export interface Insertion {
  /** The text to write before the cursor, and after it. */
  readonly before: string;
  readonly after: string;
  readonly end: number;
  /** The end for a user who asks to replace the word, where that differs. */
  readonly wordEnd?: number;
  /** A comma or a bracket that is missing further up. */
  readonly earlier?: Edit | undefined;
  /** Whether there is more to suggest next. */
  readonly goesOn?: boolean;
}

/** A key or a value that may be written. */
export interface Suggestion extends Insertion {
  readonly role: 'key' | 'value';
  readonly label: string;
  readonly required?: boolean;
  readonly about: About;
}

/** What may be written for the word at an offset, which opens with `quote`. */
export interface Completions {
  readonly start: number;
  readonly quote: string;
  readonly suggestions: readonly Suggestion[];
}

/** About a word. `name` is its key, with a `?` if that is optional. */
export interface Hover extends Span {
  readonly name: string | undefined;
  readonly about: About;
}

/** The reply to a question, under that question's type. It is empty if there is nothing to say. */
export interface Answer {
  readonly completions?: Completions | undefined;
  readonly hover?: Hover | undefined;
  readonly fixes?: readonly Fix[];
  /** A whole file of valid data. */
  readonly sample?: string | undefined;
  /** A whole module that exports a schema. */
  readonly source?: string;
  readonly failure?: Failure;
}

/** What a check gives: a report, then maybe more. A later report tells of a later failure. */
export type Update = Report | Details | Speed;

/** `spent` means that only a new process can load the schema afresh. */
export type RunnerMessage =
  | { readonly type: 'ready' | 'spent' }
  | { readonly type: 'update'; readonly id: number; readonly update: Update }
  | { readonly type: 'answer'; readonly id: number; readonly answer: Answer };

export interface HostMessage {
  readonly id: number;
  readonly request: CheckRequest;
  readonly question?: Question | undefined;
}

/** The pipe on which a dying runner writes its `Failure`: unlike messages, that needs no event loop. */
export const LAST_WORDS_FD = 3;

/** The message for code that ran out of time. */
export function tooSlow({ seconds }: Limits): string {
  return `The schema was stopped after ${seconds} s. Look for an endless loop or wait, or raise kit.timeLimit.`;
}

/** The message for code that ran out of memory. */
export function tooLarge({ megabytes }: Limits): string {
  return `The schema was stopped for using over ${megabytes} MB of memory. Look for a runaway allocation, or raise kit.memoryLimit.`;
}
