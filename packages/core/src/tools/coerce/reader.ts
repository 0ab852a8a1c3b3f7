import { asKind, isKind } from '../../engine/kind.js';
import { baseOf, DEFERRED, type Node } from '../../engine/node.js';
import type { Memo } from '../../engine/run.js';
import type { ObjectNode } from '../../kinds/containers/object.js';
import type { RecordNode } from '../../kinds/containers/record.js';
import type { TupleNode } from '../../kinds/containers/tuple.js';
import { fitsForm, inputFormsOf, type InputForm } from '../../kinds/logic/union/input-forms.js';
import { isDictionary, isObject, isPlain } from '../../values/properties.js';
import { isBlank, isBlankGroup, isEmptyUpload, tagOf } from './blanks.js';
import { sharedCopy } from './copies.js';
import { asForm, isFromForm, isRepeat, readFields, readItems, sentAt, type Layout, type Split } from './form-fields.js';
import { kindOf, plainForm, readingsOf, type Reading } from './text-readings.js';

/** How text is read: the options of a `coerce`. */
export interface ReadingOptions {
  readonly separator: string | undefined;
  readonly form: boolean;
}

/** A `lazy` getter may build new nodes without end. Objects nested deeper than this count as recursive. */
const MOST_INVENTED = 32;

/** How far into nested groups a look for checkboxes goes. */
const MOST_GROUPS = 2;

/** Up to this index, a box or a blank that a form left out keeps its place in a list. */
const MOST_PLACES = 1000;

/** For a list that was made of one value, the readers that have put that value in a list. */
const wrappers = /* @__PURE__ */ new WeakMap<object, readonly Reader[]>();

/** Whether a default takes the place of an absent value. */
function hasDefault(node: Node | undefined, depth = 0): boolean {
  if (!node || depth > MOST_INVENTED) return false;
  return node.passes?.includes(undefined) ? node.kind === 'default' : hasDefault(node.inner, depth + 1);
}

function isList(form: InputForm): boolean {
  return form.type === 'array' || kindOf(form) === 'set';
}

function isBoolean({ type, values }: InputForm): boolean {
  return values?.every((value) => typeof value === 'boolean') ?? type === 'boolean';
}

/** Reads text input as one of the forms that a node takes. What it cannot read, it leaves for that node to report. */
export class Reader implements Layout {
  readonly form: boolean;
  readonly forms: readonly InputForm[];
  /** The forms of a value that is there. */
  private readonly filled: readonly InputForm[];
  private readonly fields: ReadonlyMap<string, Node>;
  /** The nodes for the values of keys that are not declared. */
  private readonly rests: readonly Node[];
  private readonly list: InputForm | undefined;
  private readonly takesFields: boolean;
  private readonly mayTakeText: boolean;
  private readonly readings: readonly Reading[];
  /** Whether `''` is among the values that it lists. */
  private readonly namesBlank: boolean;
  private recurs: boolean | undefined = undefined;

  constructor(
    private readonly node: Node,
    private readonly options: ReadingOptions,
    readonly readerOf: (node: Node) => Reader,
  ) {
    const forms = (this.forms = inputFormsOf(node).map(plainForm));
    this.form = options.form;
    this.filled = forms.filter(
      ({ type, values }) => values?.some((value) => value != null) ?? (type !== 'null' && type !== 'undefined'),
    );
    this.fields = new Map(forms.flatMap(({ fields = [] }) => fields.map((field) => [field.key, field.node] as const)));
    this.rests = forms.flatMap((form) =>
      isKind<RecordNode>(form, 'record') ? form.value : (asKind<ObjectNode>(form, 'object')?.unknownKeys?.rest ?? []),
    );
    this.mayTakeText = forms.some(({ type = 'string', values }) => values !== undefined || type === 'string');
    this.readings = forms.flatMap(readingsOf);
    this.list = forms.find(isList);
    this.takesFields = forms.some((form) => form.fields !== undefined || kindOf(form) === 'record');
    this.namesBlank = this.lists('');
  }

  /** Whether it would leave every input as it is. */
  get idle(): boolean {
    const isText = ({ type, values }: InputForm): boolean =>
      values?.every((value) => value == null || typeof value === 'string') ?? ['string', 'null'].includes(type!);
    return !this.form && this.forms.every(isText) && this.blank === undefined;
  }

  /** Whether a value has one of the forms, once it is read. */
  takes(value: unknown): boolean {
    return this.fits(typeof value === 'string' ? this.fromText(value, undefined) : value);
  }

  /** Reads the value that `parent` has at `key`. */
  read(given: unknown, parent: unknown, key?: string, memo?: Memo): unknown {
    const input = this.list && given !== undefined ? (sentAt(parent, key) ?? given) : given;
    if (input === undefined || (key !== undefined && this.isNoChoice(input))) return this.absent(parent, key, memo);
    if (this.form && isBlank(input, true))
      return this.list && this.holdsBlanks ? this.listOf([''], parent) : this.blank;
    if (typeof input === 'string')
      return this.fromText(this.form && !this.lists(input) ? input.replace(/\r\n?/g, '\n') : input, parent);
    // React Hook Form hands on the `files` of an input.
    if (this.form && tagOf(input) === 'FileList' && (this.list ?? this.forms.some(({ gives }) => gives === 'file'))) {
      const files = Array.from(input as FileList);
      return this.list ? this.listOf(files, undefined) : files.length === 1 ? files[0] : files;
    }
    if (Array.isArray(input)) return this.fromArray(input, parent, memo);
    if (this.form && this.blank === null && this.takesFields && parent !== undefined && isBlankGroup(input, true))
      return null;
    if (this.takesFields) return readFields(input, this, memo);
    if (!this.list) return input;
    // A single file is a list of one.
    if (!isDictionary(input))
      return isFromForm(parent) && !(this.form && this.fits(input) && !isObject(input))
        ? this.listOf([input], parent)
        : input;
    return sharedCopy(memo, input, `items ${this.reading}`, () => {
      const keeps = (index: string): boolean => {
        const item = this.itemReader(Number(index));
        return index !== '' && item?.list !== undefined && item.holdsBlanks;
      };
      const items = readItems(
        input,
        this.fillsGaps ? MOST_PLACES : this.places.length,
        { form: this.form, keeps },
        memo,
      );
      return items ? this.listOf(items, undefined) : input;
    });
  }

  /** Whether it would make up a value for a key that a form did not send. */
  invents(parent: unknown, key: string): boolean {
    const value = this.absent(parent, key, undefined);
    return value === null ? this.form : value !== undefined && value !== '';
  }

  declares(key: string): boolean {
    return this.fields.has(key);
  }

  nests(name: string, { head, rest }: Split, value: unknown, own: unknown): boolean {
    if (this.declares(name)) return false;
    const mark = name[head.length]!;
    const field = this.fields.get(head);
    if (own === undefined) return !!field || this.rests.some((node) => this.readerOf(node).isMadeOf(mark, rest, value));
    const joins = ({ list, takesFields }: Reader): boolean =>
      isPlain(own)
        ? takesFields && !!field
        : !!list && !takesFields && /^\d*(?:$|[.[])/.test(rest) && (mark === '[' || !!field);
    return (field ? [field] : this.rests).some((node) => joins(this.readerOf(node)));
  }

  keeps(name: string, value: unknown): boolean {
    const isFilled = [value].flat().some((item) => !isBlank(item, this.form) && !isBlankGroup(item, this.form));
    const needs = (reader: Reader): boolean =>
      isBlank(value, this.form) && reader.namesBlank
        ? true
        : reader.list
          ? reader.holdsBlanks && (isFilled || reader.itemReader(0)!.holdsPlace)
          : !Array.isArray(value) && this.form && reader.isNullable;
    return !this.declares(name) && this.rests.some((node) => needs(this.readerOf(node)));
  }

  /** React Hook Form gives `null` for radio buttons, and `false` for a list of boxes, of which none is chosen. */
  private isNoChoice(value: unknown): boolean {
    return this.form && (value === null || (value === false && this.list !== undefined)) && !this.fits(value);
  }

  private lists(text: string): boolean {
    return this.forms.some(({ values }) => values?.includes(text));
  }

  private fits(value: unknown): boolean {
    return this.forms.some((form) => fitsForm(form, value));
  }

  /** What a blank stands for. It is absent, unless the schema lists it, or only `null` can say so. */
  private get blank(): '' | null | undefined {
    return this.namesBlank ? '' : this.fits(null) && !this.fits(undefined) ? null : undefined;
  }

  /** Whether it takes `null` by name, and not as one JSON value among others. */
  private get isNullable(): boolean {
    return this.blank === null && baseOf(this.node).gives !== 'json';
  }

  private get places(): readonly Node[] {
    return asKind<TupleNode>(this.list, 'tuple')?.items ?? [];
  }

  private itemReader(index: number): Reader | undefined {
    const node = this.list!.partAt?.(index);
    return node && this.readerOf(node);
  }

  /** Whether a blank keeps its place as an item of a list, so that two columns of a form stay in line. */
  private get holdsPlace(): boolean {
    const absent = (form: InputForm): boolean => form.values?.includes(undefined) === true;
    return this.namesBlank || (this.form && (this.isNullable || this.forms.some(absent)));
  }

  /** Whether a blank among the items of its list stands for something. */
  private get holdsBlanks(): boolean {
    return this.places.length > 0 || this.itemReader(0)?.holdsPlace === true;
  }

  /** Whether an index that a form skips stands for an item of its list: an unticked box, or no choice. */
  private get fillsGaps(): boolean {
    const item = this.form && this.places.length === 0 ? this.itemReader(0) : undefined;
    return item !== undefined && (item.isBox || (item.holdsPlace && !item.namesBlank && !item.takesFields));
  }

  /** What tells this reading of a list from another's. */
  private get reading(): string {
    const blanks = [...this.places.keys(), this.places.length].map((index) => {
      const item = this.itemReader(index);
      return item && [item.holdsPlace, item.blank];
    });
    return JSON.stringify([kindOf(this.list!), this.options, blanks, this.fillsGaps]);
  }

  /** Whether `rest` names a part of a value, and not a record's key that only looks so, as `example.com` does. */
  private isMadeOf(mark: string, rest: string, value: unknown): boolean {
    if (isDictionary(value) || (Array.isArray(value) && isDictionary(value[0]))) return false;
    if (this.takesFields) return typeof value === 'object' ? !this.list : value === '' || !this.takes(value);
    return this.list !== undefined && (mark === '[' ? /^\d*(?:$|[.[])/ : /^\d+[.[]\D/).test(rest);
  }

  private asList(items: unknown[]): unknown {
    return this.list?.type === 'array' ? items : new Set(items);
  }

  /** The list of what a form sent. With a `parent` that is a form's, text is split at the separator. */
  private listOf(sent: readonly unknown[], parent: unknown): unknown {
    const { form, places } = this;
    const items: unknown[] = [];
    let end = 0;
    for (const item of isFromForm(parent) ? sent.flatMap((each) => (each === '' ? [each] : this.split(each))) : sent) {
      const reader = this.itemReader(items.length);
      const blank =
        !(form && reader?.list && reader.holdsBlanks) && (isBlank(item, form) || (form && isBlankGroup(item, true)));
      if (blank && items.length >= places.length && !reader?.holdsPlace) continue;
      // The items at the end of a tuple that are absent are left out.
      if (items.push(blank ? reader!.blank : item) > places.length || items.at(-1) !== undefined) end = items.length;
    }
    items.length = end;
    return this.asList(places.length ? asForm(items) : items);
  }

  private split(item: unknown): unknown[] {
    const { separator } = this.options;
    if (typeof item !== 'string' || separator === undefined) return [item];
    const parts = item.split(separator).map((part) => part.trim());
    // In a tuple, a blank holds its place.
    return this.places.length ? parts : parts.filter(Boolean);
  }

  private fromArray(input: unknown[], parent: unknown, memo: Memo | undefined): unknown {
    // A hidden field before a box sends its value whether the box is ticked or not.
    if (!this.list)
      return this.form && this.isBox && typeof input.at(-1) === 'string' ? this.read(input.at(-1), parent) : input;
    const sent = this.form || isRepeat(input) || (isFromForm(parent) && this.options.separator !== undefined);
    if (!sent && this.list.type === 'array' && !input.some(isEmptyUpload)) return input;
    return sharedCopy(memo, input, `list ${isFromForm(parent)} ${memo && this.reading}`, () =>
      sent
        ? this.listOf(input, parent)
        : this.asList(input.filter((item, at) => at < this.places.length || !isEmptyUpload(item))),
    );
  }

  /** Whether it is a checkbox's. */
  private get isBox(): boolean {
    return this.filled.length > 0 && this.filled.every((form) => isBoolean(form) || form.gives === 'boolean');
  }

  /** Whether a form that sends nothing for it has switched off what its default switches on. */
  private isSwitch(depth = 0): boolean {
    if (this.isBox || (this.filled.length > 0 && this.filled.every(isList) && !this.places.length)) return true;
    const fields = this.filled.length === 1 && depth < MOST_GROUPS ? (this.filled[0]!.fields ?? []) : [];
    const readers = fields.map(({ node }) => this.readerOf(node));
    const switches = readers.map((reader) => reader.isSwitch(depth + 1));
    return switches.includes(true) && readers.every((reader, at) => switches[at]! || reader.fits(undefined));
  }

  private absent(parent: unknown, key: string | undefined, memo: Memo | undefined): unknown {
    const sent = sentAt(parent, key);
    const isGroup = isPlain(sent);
    if (sent !== undefined && !isGroup && this.namesBlank) return '';
    if (
      sent !== undefined &&
      this.list &&
      this.holdsBlanks &&
      !(this.places.length && (this.fits(undefined) || this.fits(null)))
    )
      return isGroup ? this.read(sent, undefined, undefined, memo) : this.listOf([sent].flat(), undefined);
    // A conversion's form is open, but a box that it reads is no more optional for that.
    const isNeeded = this.form && this.isBox && !this.forms.some(({ values }) => values?.includes(undefined));
    if (this.fits(undefined) && !isNeeded && !(this.form && hasDefault(this.node) && this.isSwitch())) return undefined;
    if (sent !== undefined && this.blank === null && (this.form || !isGroup)) return null;
    if (isGroup && this.takesFields) return readFields(sent, this, memo);
    return this.form || isFromForm(parent) ? this.unsent() : undefined;
  }

  /** What a form means by sending nothing. */
  private unsent(): unknown {
    const { gives, kind } = baseOf(this.node);
    // These take a list only as one type among many.
    if (gives === 'json' || kind === 'standalone') return undefined;
    if (this.fits(false) || this.fits(true)) return false;
    if (this.list) return this.listOf([], undefined);
    // No radio button was chosen.
    if (this.form && this.blank === null) return null;
    return this.takesFields && !this.isEndless(0) ? asForm({}) : undefined;
  }

  /** Whether an object that is made up for it would need another inside, and so on for ever. */
  private isEndless(depth: number): boolean {
    if (this.recurs !== undefined) return this.recurs;
    const ends = [undefined, false, true, ...(this.form ? [null] : [])];
    if (
      !(this.node.flags & DEFERRED) ||
      this.list ||
      (ends.some((value) => this.fits(value)) &&
        !(this.form && hasDefault(this.node) && this.takesFields && this.isSwitch()))
    )
      return false;
    this.recurs = true;
    return (this.recurs =
      depth > MOST_INVENTED ||
      this.forms.some(({ fields }) => fields?.some(({ node }) => this.readerOf(node).isEndless(depth + 1))));
  }

  private fromText(text: string, parent: unknown): unknown {
    if (this.mayTakeText && this.fits(text)) return text;
    for (const read of this.readings) {
      const value = read(text);
      if (value !== undefined) return value;
    }
    if (text.trim() === '') return this.blank;
    if (!this.list) return text;
    if (!(this.node.flags & DEFERRED)) return this.asList(this.split(text));
    // A list of itself would be wrapped around the text for ever.
    const earlier = wrappers.get(parent as object) ?? [];
    if (earlier.includes(this) || earlier.length > MOST_INVENTED) return text;
    const list = this.asList(this.split(text));
    wrappers.set(list as object, [...earlier, this]);
    return list;
  }
}
