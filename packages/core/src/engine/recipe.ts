/** The helpers of core that generated code and recipes name. Each must be in `runtime.ts`. */
export type CoreHelper =
  | 'AttemptNode'
  | 'Run'
  | 'Turn'
  | 'adapted'
  | 'addReports'
  | 'admits'
  | 'caught'
  | 'codePoints'
  | 'completed'
  | 'contextOf'
  | 'deepCopy'
  | 'errorOf'
  | 'escaping'
  | 'expectArray'
  | 'expectChoice'
  | 'expectMap'
  | 'expectObject'
  | 'expectSet'
  | 'expectType'
  | 'expectTypes'
  | 'expectation'
  | 'failureOf'
  | 'firstRepeat'
  | 'fitsIn'
  | 'freezeCopy'
  | 'freezeFresh'
  | 'hasProperty'
  | 'isAddress'
  | 'isDictionary'
  | 'isFromForm'
  | 'isInherited'
  | 'jsonWriter'
  | 'keyEdit'
  | 'labelEdit'
  | 'lengthEdit'
  | 'logged'
  | 'matches'
  | 'notPromised'
  | 'objecting'
  | 'ownTypeSelector'
  | 'plainlyTakes'
  | 'readKey'
  | 'readProperty'
  | 'refusal'
  | 'report'
  | 'rewording'
  | 'runOf'
  | 'sameContent'
  | 'setContains'
  | 'stepOf'
  | 'textWriter'
  | 'tidyCheck'
  | 'trimAbsent'
  | 'truthOf'
  | 'unknownKey'
  | 'withParams'
  | 'always'
  | 'withBody'
  | 'withRenames'
  | 'withRun'
  | 'itemsIn'
  | 'writeProperty';

/** The same for `@kit/json-schema`, which has a `runtime.ts` of its own. */
export type DocumentHelper =
  | 'CheckpointNode'
  | 'FillingNode'
  | 'ImportedNode'
  | 'Memory'
  | 'PropertiesNode'
  | 'choiceNode'
  | 'formatCheck'
  | 'haltAtLimit'
  | 'hidesNothing'
  | 'isAmong'
  | 'subschemaOf'
  | 'typeNode';

/** The functions of `@kit/checks`, all of which a compiled module may call. */
export type CheckHelper =
  | 'atLeastOneOf'
  | 'atMostOneOf'
  | 'base64url'
  | 'bic'
  | 'byteLength'
  | 'characterClasses'
  | 'countryCode'
  | 'currencyCode'
  | 'domain'
  | 'emoji'
  | 'exactlyOneOf'
  | 'graphemes'
  | 'hash'
  | 'iban'
  | 'requires'
  | 'sameAs'
  | 'semver'
  | 'slug'
  | 'timeZone';

type HelperName = CoreHelper | DocumentHelper | CheckHelper;

/** One helper under its name, as in `{ deepCopy }`. A key survives a minifier, which a function's name does not. */
export type Helpers<T> = Readonly<Partial<Record<HelperName, T>>>;

/** A function or a class that takes these arguments. */
export type Maker<Args extends unknown[]> = ((...args: Args) => unknown) | (new (...args: Args) => unknown);

/** How a compiled module gets a value of Kit's: as a helper, as what one gives for `args`, or from a node. */
export type Recipe =
  | {
      readonly helper: HelperName;
      readonly args?: readonly unknown[];
      /** The helper gives a check, and the value is the step inside. */
      readonly givesCheck?: true;
    }
  | { readonly owner: object; readonly key: string };

/** The recipe that calls a helper. */
export function recipeOf<Args extends unknown[]>(named: Helpers<Maker<Args>>, ...args: Args): Recipe {
  return { helper: Object.keys(named)[0] as keyof typeof named, args };
}

/** Marks a function that Kit has just made, or a node whose kind does not say how to make it again. */
export function withRecipe<T extends object, Args extends unknown[]>(
  made: T,
  named: Helpers<Maker<Args>>,
  ...args: Args
): T {
  return Object.defineProperty(made, 'recipe', { value: recipeOf(named, ...args) });
}
