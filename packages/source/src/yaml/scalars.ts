export type ScalarType = 'null' | 'bool' | 'int' | 'float';

type Form = readonly [type: ScalarType, pattern: RegExp, read: (text: string) => unknown];

/** The forms of text that stand for something else. Dates and binary data stay text, as JSON has no type for them. */
export interface ScalarSchema {
  /** Matches all that any form does, and spares most text the search. */
  readonly candidate: RegExp;
  readonly forms: readonly Form[];
}

function signed(read: (digits: string) => number): (text: string) => number {
  return (text) => (text.startsWith('-') ? -1 : 1) * read(text.replace(/^[-+]|_/g, ''));
}

const base60 = signed((digits) => digits.split(':').reduce((sum, part) => 60 * sum + Number(part), 0));

const COMMON: readonly Form[] = [
  ['null', /^(?:~|[Nn]ull|NULL)?$/, () => null],
  ['float', /^[-+]?\.(?:inf|Inf|INF)$/, signed(() => Infinity)],
  ['float', /^\.(?:nan|NaN|NAN)$/, () => NaN],
];

export const YAML_1_2: ScalarSchema = {
  candidate: /^(?:[-+.\d~]|[tfn][a-z]{3,4}$|$)/i,
  forms: [
    ['int', /^(?:[-+]?\d+|0o[0-7]+|0x[\dA-Fa-f]+)$/, Number],
    ['bool', /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/, (text) => text.length === 4],
    ['float', /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/, Number],
    ...COMMON,
  ],
};

export const YAML_1_1: ScalarSchema = {
  candidate: /^(?:[-+.\d~]|[tfnyo][a-z]{0,4}$|$)/i,
  forms: [
    ['bool', /^(?:[Yy]|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/, () => true],
    ['bool', /^(?:[Nn]|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/, () => false],
    ['int', /^[-+]?0[0-7_]+$/, signed((digits) => parseInt(digits, 8))],
    ['int', /^[-+]?(?:0b[01_]+|0x[\dA-Fa-f_]+|\d[\d_]*)$/, signed(Number)],
    ['float', /^[-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\._*\d[\d_]*)(?:[eE][-+]?\d+)?$/, signed(Number)],
    ['int', /^[-+]?\d[\d_]*(?::[0-5]?\d){1,99}$/, base60],
    ['float', /^[-+]?\d[\d_]*(?::[0-5]?\d){1,99}\.[\d_]*$/, base60],
    ...COMMON,
  ],
};

/** What a scalar stands for, as any type or as the one that its tag names. It stays text if no form fits. */
export function resolveScalar(text: string, { candidate, forms }: ScalarSchema, tagged?: ScalarType): unknown {
  if (!candidate.test(text)) return text;
  for (const form of forms) if ((!tagged || form[0] === tagged) && form[1].test(text)) return form[2](text);
  return text;
}
