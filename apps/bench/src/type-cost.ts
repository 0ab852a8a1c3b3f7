import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { printTable } from './table.js';

const OBJECTS = 50;
const EXTENDS = 20;

/** How one library writes the file. In `object`, `#` stands for the object's number. */
interface Spelling {
  readonly infer: string;
  readonly object: string;
  readonly extend: (name: string, base: string, added: string, more: string) => string;
}

const CHAINS: Omit<Spelling, 'infer'> = {
  object: `const object# = s.object({
    id#: s.string().min(1), count#: s.number().int(), active#: s.boolean().optional(),
    kind#: s.enum(['a#', 'b#']), tags#: s.array(s.string()),
    nested#: s.object({ x#: s.number(), y#: s.string().nullable() }),
  });`,
  extend: (name, base, added, more) =>
    `const ${name} = ${base}.extend({ ${added}: s.string(), ${more}: s.number().optional() });`,
};

export const SPELLINGS = {
  '@kit/fluent': { ...CHAINS, infer: 'Infer' },
  '@kit/sugar': {
    infer: 'Infer',
    object: `const object# = s.shape({
      id#: s.isString().and(s.hasLength(1)), count#: s.isInt(), active#: s.isBool().optional(),
      kind#: s.isOneOf(['a#', 'b#']), tags#: s.each(s.isString()),
      nested#: s.shape({ x#: s.isNumber(), y#: s.isString().nullable() }),
    });`,
    extend: (name, base, added, more) =>
      `const ${name} = s.extend(${base}, { ${added}: s.isString(), ${more}: s.isNumber().optional() });`,
  },
  '@kit/rules': {
    infer: 'Infer',
    object: `const object# = s.object({
      id#: s.string([s.minLength(1)]), count#: s.integer(), active#: s.boolean([s.optional()]),
      kind#: s.enumOf(['a#', 'b#']), tags#: s.list(s.string()),
      nested#: s.object({ x#: s.number(), y#: s.string([s.nullable()]) }),
    });`,
    extend: (name, base, added, more) =>
      `const ${name} = s.extend(${base}, { ${added}: s.string(), ${more}: s.number([s.optional()]) });`,
  },
  '@kit/class': {
    infer: 'Infer',
    object: `class nested# extends s.MapSchema { x# = s.Field.number(); y# = s.Field.string({ nullable: true }); }
    class object# extends s.MapSchema {
      id# = s.Field.string({ min: 1 }); count# = s.Field.integer(); active# = s.Field.boolean({ optional: true });
      kind# = s.Field.enum(['a#', 'b#']); tags# = s.Field.list(s.Field.string()); nested# = new s.Field(nested#);
    }`,
    extend: (name, base, added, more) =>
      `class ${name} extends ${base} { ${added} = s.Field.string(); ${more} = s.Field.number({ optional: true }); }`,
  },
  zod: { ...CHAINS, infer: 'infer' },
} satisfies Record<string, Spelling>;

/** The same file for each library: objects, a chain of `extend`s, and a use of every inferred type. */
export function sourceFor(module: keyof typeof SPELLINGS): string {
  const { infer, object, extend }: Spelling = SPELLINGS[module];
  const used = `${object}
    export const value#: s.${infer}<typeof object#> =
      { id#: '', count#: 1, kind#: 'a#', tags#: [], nested#: { x#: 1, y#: null } };
    export const parsed#: number = object#.parse(value#).nested#.x#;`;
  return [
    `import * as s from '${module}';`,
    ...Array.from({ length: OBJECTS }, (_, n) => used.replaceAll('#', String(n))),
    'const step0 = object0;',
    ...Array.from({ length: EXTENDS }, (_, n) => extend(`step${n + 1}`, `step${n}`, `added${n}`, `more${n}`)),
    `export const last: string = step${EXTENDS}.parse(value0).added0;`,
  ].join('\n');
}

/** Checks a file against the built packages. It gives the program, and the text of each error. */
export function check(source: string): [program: ts.Program, errors: string[]] {
  const file = fileURLToPath(new URL('type-cost.sample.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, skipLibCheck: true, noEmit: true, types: [], module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  host.readFile = (name): string | undefined => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  return [program, errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))];
}

export function costOf(source: string): [instantiations: number, types: number] {
  const [program, [error]] = check(source);
  if (error) throw new Error(error);
  return [program.getInstantiationCount(), program.getTypeCount()];
}

export function compareTypeCost(): void {
  printTable(`Type checker: ${OBJECTS} objects and a chain of ${EXTENDS} \`extend\`s`, [
    [`TypeScript ${ts.version}`, 'instantiations', 'types'],
    ...(Object.keys(SPELLINGS) as (keyof typeof SPELLINGS)[]).map((name) => [
      name,
      ...costOf(sourceFor(name)).map(String),
    ]),
  ]);
}
