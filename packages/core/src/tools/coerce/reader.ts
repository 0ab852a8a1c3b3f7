import type { ConvertNode } from '../../conversions/conversion.js';
import { readBigInt, readBoolean, readDate, readNumber } from '../../conversions/from-text.js';
import { baseOf, DEFERRED, type Node } from '../../engine/node.js';
import type { Memo } from '../../engine/run.js';
import type { ObjectNode } from '../../kinds/containers/object.js';
import type { RecordNode } from '../../kinds/containers/record.js';
import type { TupleNode } from '../../kinds/containers/tuple.js';
import { BIGINT, BOOLEAN, DATE, INTEGER, NUMBER, STRING, TypeNode } from '../../kinds/leaves/type.js';
import { fitsForm, inputFormsOf, type InputForm } from '../../kinds/logic/union/input-forms.js';
import { isDictionary } from '../../values/properties.js';
import { valueType, type ValueType } from '../../values/type-name.js';
import { sharedCopy } from './copies.js';
import { blankAt, emptyFields, isFromForm, readFields, readItems, type Nests } from './form-fields.js';

const READERS: Partial<Record<ValueType, (text: string) => unknown>> = {
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,
};

/** A `lazy` getter may build new nodes without end. Objects nested deeper than this count as recursive. */
const MOST_INVENTED = 32;

/** For a list that was made of one value, the readers that have put that value in a list. */
const wrappers = /* @__PURE__ */ new WeakMap<object, readonly Reader[]>();

function kindOf(form: InputForm): string | undefined {
  const { definition, kind } = form as Partial<TypeNode>;
  return definition?.name ?? kind;
}

/** A field that coerces itself is read as the type that it gives. */
function plainForm(form: InputForm): InputForm {
  const name = (form as Partial<ConvertNode>).conversion?.name;
  const type = name && [STRING, NUMBER, INTEGER, BIGINT, BOOLEAN, DATE].find((each) => name === `coerce.${each.name}`);
  return type ? new TypeNode(type) : form;
}

/** The ways to read text as a form. Each gives `undefined` where it cannot. */
function readingsOf(form: InputForm): ((text: string) => unknown)[] {
  if (kindOf(form) === 'date') return [readDate];
  const test = (form as Partial<TypeNode>).definition?.test;
  return [...new Set(form.values?.map(valueType) ?? [form.type])].flatMap((type) => {
    const read = type && READERS[type];
    if (!read) return [];
    return (text: string): unknown => {
      const value = read(text);
      return value !== undefined && (test ? test(value) : fitsForm(form, value)) ? value : undefined;
    };
  });
}

/** Reads text input as one of the forms that a node takes. What it cannot read, it leaves for that node to report. */
export class Reader {
  readonly forms: readonly InputForm[];
  private readonly keys: ReadonlySet<string>;
  /** The nodes for the values of keys that are not declared. */
  private readonly rests: readonly Node[];
  private readonly list: InputForm | undefined;
  private readonly takesFields: boolean;
  private readonly mayTakeText: boolean;
  private readonly readings: readonly ((text: string) => unknown)[];
  private recurs: boolean | undefined = undefined;

  constructor(
    private readonly node: Node,
    private readonly separator: string | undefined,
    readonly readerOf: (node: Node) => Reader,
  ) {
    const forms = (this.forms = inputFormsOf(node).map(plainForm));
    this.keys = new Set(forms.flatMap(({ fields = [] }) => fields.map(({ key }) => key)));
    this.rests = forms.flatMap((form) =>
      kindOf(form) === 'record' ? (form as RecordNode).value : ((form as Partial<ObjectNode>).unknownKeys?.rest ?? []),
    );
    this.mayTakeText = forms.some(({ type = 'string', values }) => values !== undefined || type === 'string');
    this.readings = forms.flatMap(readingsOf);
    this.list = forms.find((form) => form.type === 'array' || kindOf(form) === 'set');
    this.takesFields = forms.some((form) => form.fields !== undefined || kindOf(form) === 'record');
  }

  /** Whether it would leave every input as it is. */
  get idle(): boolean {
    const isText = ({ type, values }: InputForm): boolean =>
      values?.every((value) => value == null || typeof value === 'string') ?? ['string', 'null'].includes(type!);
    return this.forms.every(isText) && this.blank === undefined;
  }

  /** Whether a value has one of the forms, once it is read. */
  takes(value: unknown): boolean {
    return this.fits(typeof value === 'string' ? this.fromText(value, undefined) : value);
  }

  /** Reads the value that `parent` has at `key`. */
  read(input: unknown, parent: unknown, key?: string, memo?: Memo): unknown {
    if (input === undefined) return this.absent(parent, key, memo);
    if (typeof input === 'string') return this.fromText(input, parent);
    if (Array.isArray(input)) {
      if (!this.list) return input;
      const splits = this.separator !== undefined && isFromForm(parent);
      if (!splits && this.list.type === 'array') return input;
      return sharedCopy(memo, input, `${kindOf(this.list)} ${splits && this.separator}`, () =>
        this.asList(splits ? input.flatMap((item: unknown) => this.split(item)) : input),
      );
    }
    if (this.takesFields) return readFields(input, this.nests, memo);
    if (!this.list) return input;
    // A single file is a list of one.
    if (!isDictionary(input)) return isFromForm(parent) ? this.asList([input]) : input;
    const places = (this.list as Partial<TupleNode>).items ?? [];
    return sharedCopy(memo, input, `items of ${this.list.type} ${places.length}`, () => {
      const items = readItems(
        input,
        memo,
        (index, last) => index in places && !(last && this.readerOf(places[index]!).fits(undefined)),
      );
      return items ? this.asList(items) : input;
    });
  }

  /** Whether it would make up a value for a key that a form did not send. */
  invents(parent: unknown, key: string): boolean {
    return this.absent(parent, key, undefined) != null;
  }

  private fits(value: unknown): boolean {
    return this.forms.some((form) => fitsForm(form, value));
  }

  /** What a blank stands for. It is absent, unless only `null` can say so. */
  private get blank(): null | undefined {
    return this.fits(null) && !this.fits(undefined) ? null : undefined;
  }

  private readonly nests: Nests = this.isNested.bind(this);

  private isNested(name: string, head: string, rest: string, value: unknown): boolean {
    return (
      !this.keys.has(name) &&
      (this.keys.has(head) || this.rests.some((node) => this.readerOf(node).isMadeOf(name[head.length]!, rest, value)))
    );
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

  private split(item: unknown): unknown[] {
    if (typeof item !== 'string' || this.separator === undefined) return [item];
    const parts = item.split(this.separator).map((part) => part.trim());
    // In a tuple, a blank holds its place.
    return kindOf(this.list!) === 'tuple' ? parts : parts.filter(Boolean);
  }

  private absent(parent: unknown, key: string | undefined, memo: Memo | undefined): unknown {
    if (this.fits(undefined)) return undefined;
    const blank = blankAt(parent, key);
    if (blank === '' && this.fits(null)) return null;
    if (blank && this.takesFields) return readFields(blank, this.nests, memo);
    return isFromForm(parent) ? this.unsent() : undefined;
  }

  /** What a form means by sending nothing. */
  private unsent(): unknown {
    const { gives, kind } = baseOf(this.node);
    // These take a list only as one type among many.
    if (gives === 'json' || kind === 'standalone') return undefined;
    if (this.fits(false) || this.fits(true)) return false;
    if (this.list) return this.asList([]);
    return this.takesFields && !this.isEndless(0) ? emptyFields(true) : undefined;
  }

  /** Whether an object that is made up for it would need another inside, and so on for ever. */
  private isEndless(depth: number): boolean {
    if (this.recurs !== undefined) return this.recurs;
    if (!(this.node.flags & DEFERRED) || this.list || [undefined, false, true].some((value) => this.fits(value)))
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
