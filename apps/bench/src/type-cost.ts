import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { printTable } from './table.js';

const OBJECTS = 50;
const EXTENDS = 20;

/** The same file for either library: objects, a chain of `extend`s, and a use of every inferred type. */
export function sourceFor(module: string, infer: string): string {
  const objects = Array.from(
    { length: OBJECTS },
    (_, n) => `
      const object${n} = s.object({
        id${n}: s.string().min(1), count${n}: s.number().int(), active${n}: s.boolean().optional(),
        kind${n}: s.enum(['a${n}', 'b${n}']), tags${n}: s.array(s.string()),
        nested${n}: s.object({ x${n}: s.number(), y${n}: s.string().nullable() }),
      });
      export const value${n}: s.${infer}<typeof object${n}> =
        { id${n}: '', count${n}: 1, kind${n}: 'a${n}', tags${n}: [], nested${n}: { x${n}: 1, y${n}: null } };
      export const parsed${n}: number = object${n}.parse(value${n}).nested${n}.x${n};`,
  );
  const chain = Array.from(
    { length: EXTENDS },
    (_, n) => `const step${n + 1} = step${n}.extend({ added${n}: s.string(), more${n}: s.number().optional() });`,
  );
  return [
    `import * as s from '${module}';`,
    ...objects,
    'const step0 = object0;',
    ...chain,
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
    ['@kit/fluent', ...costOf(sourceFor('@kit/fluent', 'Infer')).map(String)],
    ['zod', ...costOf(sourceFor('zod', 'infer')).map(String)],
  ]);
}
