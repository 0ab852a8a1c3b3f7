import type { Place } from '../problem.js';

/** How generated code reaches a declaration. With neither `file` nor `package`, it is a global. */
export interface Export {
  readonly file?: string;
  readonly package?: string;
  readonly name: string;
  /** The way down through namespaces. */
  readonly members: readonly string[];
}

/** A type that has no name of its own is reached from one that has, through keys and array items (`0`). */
export interface TypePath {
  readonly root: Export;
  readonly steps: readonly (string | 0)[];
  readonly typeArguments?: readonly Shape[];
}

export type Literal = string | number | bigint | boolean;

/** A doc tag's value. An enum member stands as its value. */
export type Value = Literal | null | readonly Value[] | { readonly [key: string]: Value };

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

/** A call on a fluent chain. */
export interface Check {
  readonly method: string;
  readonly argument?: Value | RegExp;
}

export interface Notes {
  readonly checks?: readonly Check[];
  readonly meta?: Readonly<Record<string, Value>>;
  readonly default?: { readonly value: Value; readonly place: Place };
}

export interface Field {
  /** The name in the type. */
  readonly name: string;
  /** The name in the data. */
  readonly key: string;
  readonly shape: Shape;
  /** The data may leave it out. */
  readonly optional: boolean;
  /** The typed value may lack it. */
  readonly unset: boolean;
  /** It is declared with `| undefined` as well as `?`. */
  readonly holdsUndefined?: boolean;
  /** It collects the unknown keys. */
  readonly collects?: boolean;
  /** The member of an instance that holds it. Without one, the field is a constant. */
  readonly member?: { readonly name: string; readonly hidden: boolean };
}

/** How a class's instance is made. */
export interface Construction {
  readonly of: Export;
  readonly name: string;
  readonly typeArguments: readonly Shape[];
  /** How many classes it descends from. */
  readonly depth: number;
  readonly factory: string | undefined;
  /** Each is a field, an object of fields, or left out. */
  readonly parameters: readonly (Field | Field[] | undefined)[];
  readonly assigned: readonly Field[];
  /** The names of all that it declares, methods and private members too. No undeclared key may take one. */
  readonly reserved: readonly string[];
}

export interface ObjectShape {
  readonly kind: 'object';
  readonly fields: readonly Field[];
  readonly unknownKeys: 'strip' | 'strict' | 'loose';
  /** The values of its index signature. */
  readonly index?: Shape | undefined;
  /** Its keys, if they are not any string. */
  readonly indexKey?: { readonly key: Shape; readonly keyType: string } | undefined;
  readonly construction?: Construction;
}

export interface TupleShape {
  readonly kind: 'tuple';
  readonly items: readonly Shape[];
  readonly required: number;
  readonly rest: Shape | undefined;
  readonly readonly: boolean;
}

export interface UnionShape {
  readonly kind: 'union';
  readonly members: readonly Shape[];
  /** The class whose subclasses the members are. */
  readonly base?: Pick<Construction, 'of' | 'name' | 'depth'>;
}

export interface EnumShape {
  readonly kind: 'enum';
  readonly of: Export;
  readonly names: readonly string[];
  readonly values: readonly Literal[];
  /** These are all its members, and it exists at run time. */
  readonly whole: boolean;
}

/** A value that is validated as `inner`, and has a narrower type, such as a brand. */
export interface NarrowedShape {
  readonly kind: 'narrowed';
  readonly inner: Shape;
  /** The way to that type, its source text, or the parts of its intersection. */
  readonly type: TypePath | string | { readonly parts: readonly Shape[] };
}

/** What a type means for validation, free of the compiler's objects. */
export type Shape = Notes &
  (
    | { readonly kind: 'string' | 'number' | 'bigint' | 'boolean' | 'null' | 'undefined' | 'unknown' | 'never' }
    | { readonly kind: 'anyObject' }
    | { readonly kind: 'date'; readonly text?: 'date' | 'date-time' }
    | { readonly kind: 'literal'; readonly values: readonly Literal[] }
    | NarrowedShape
    | { readonly kind: 'builtIn'; readonly name: string }
    | { readonly kind: 'array' | 'set'; readonly item: Shape; readonly readonly: boolean }
    | { readonly kind: 'map'; readonly key: Shape; readonly item: Shape; readonly readonly: boolean }
    | { readonly kind: 'record'; readonly key: Shape; readonly item: Shape; readonly keyType: string }
    | { readonly kind: 'handWritten'; readonly schema: Export; readonly toData: Export | undefined }
    | { readonly kind: 'reference'; readonly to: Definition }
    | EnumShape
    | ObjectShape
    | TupleShape
    | UnionShape
  );

/** A schema with a name of its own in a generated file. */
export interface Definition {
  readonly name: string;
  /** The source file whose output holds it. */
  readonly owner: string;
  /** Where the user declares it, or first uses it if a package declares it. */
  readonly place: Place;
  /** The name of the exported schema, if the declaration is marked. */
  readonly exportAs?: string | undefined;
  /** The original type, if generated code can name it. */
  readonly type?: Export | undefined;
  shape: Shape;
}
