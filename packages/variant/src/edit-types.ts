import type {
  DeepPartialOf,
  InputKeyOf,
  OmitEach,
  PartialEach,
  PickEach,
  Plain,
  RenamesOf,
  RequiredEach,
} from '@kit/core/internal';
import type { CaseType } from './inference.js';

type Declared<T> = T extends object ? keyof { [K in keyof T as string extends K ? never : K]: 0 } & string : never;

/** The keys that any of the cases declares. */
export type FieldOf<C extends CaseType> = Declared<C['output']>;

/** Each edit of a `T`. The keys of `deepPartial` are those that it leaves alone. */
interface Edits<T, K> {
  pick: PickEach<T, K>;
  omit: OmitEach<T, K>;
  partial: PartialEach<T, K>;
  required: RequiredEach<T, K>;
  deepPartial: T extends object ? Plain<PickEach<T, K> & DeepPartialOf<OmitEach<T, K>>> : T;
}

/** The cases after an edit of the keys `K`. Of its branch, each keeps only the flavour and the renamed keys. */
export type EditedCases<C, Name extends 'pick' | 'omit' | 'partial' | 'required' | 'deepPartial', K> =
  C extends CaseType<infer Tag, infer Output, infer Input, infer Branch>
    ? CaseType<
        Tag,
        Edits<Output, K>[Name],
        Edits<Input, InputKeyOf<Branch, K>>[Name],
        Pick<Branch, keyof Branch & ('~flavour' | '~renames')>
      >
    : never;

/** The renamed keys of all the cases. */
export type RenamesIn<C> = (
  C extends CaseType<unknown, unknown, unknown, infer Branch> ? (map: RenamesOf<Branch>) => void : never
) extends (map: infer All) => void
  ? All
  : never;
