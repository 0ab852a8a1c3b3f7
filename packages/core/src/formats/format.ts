import type { Code } from '../engine/code.js';
import { inlinePattern } from '../engine/inline-pattern.js';
import type { MessageOption, Params } from '../issues/issue.js';
import { CheckNode } from '../kinds/leaves/check.js';
import type { Step } from '../kinds/wrappers/checked.js';
import type { FormatName } from './format-name.js';

/**
 * A named format of text. Its test must take linear time, and must not repeat a group over unbounded
 * text, which would exhaust the regular expression engine's stack.
 */
export function format<Other extends string = never>(
  name: FormatName | NoInfer<Other>,
  expected: string,
  test: (text: string) => boolean,
  message?: MessageOption,
  params?: Params,
  inline?: (text: Code) => Code,
): Step {
  return new CheckNode(
    {
      rule: 'format',
      code: 'invalid_format',
      params: { format: name, ...params },
      expected,
      label: name,
      test,
      inline,
    },
    message,
  );
}

/** A format that a pattern defines, for exporters too. `test`, if given, is a quicker way to the same answer. */
export function patternFormat<Other extends string = never>(
  name: FormatName | NoInfer<Other>,
  expected: string,
  pattern: RegExp,
  message?: MessageOption,
  test?: (text: string) => boolean,
  params?: Params,
): Step {
  return new CheckNode<string>(
    {
      rule: 'format',
      code: 'invalid_format',
      params: { format: name, ...params },
      expected,
      label: name,
      pattern,
      test: test ?? ((text): boolean => pattern.test(text)),
      inline: test ? undefined : (text): Code => inlinePattern(pattern, text),
    },
    message,
  );
}
