import { relative } from 'node:path';
import {
  disk,
  expandGlobs,
  loadSchema,
  mappedFiles,
  parseReference,
  placeIn,
  PROJECT_FILE,
  ProjectError,
  projectFilesAbove,
  readProjectFile,
  SchemaFinder,
  type LoadOptions,
  type DataFormat,
  type FileSystem,
} from '@kit/project';
import { expand, loadOptionsOf, type SchemaFlags } from '../files.js';
import { isWatched, noteInput, noteModules, runApart } from '../run-apart.js';
import { FAILED } from '../terminal/exit.js';
import { withSchemaCode } from '../terminal/schema-code.js';
import { complain, print } from '../terminal/streams.js';
import { checkFile, type Run } from './check-file.js';
import { github } from './formats/github.js';
import { json } from './formats/json.js';
import { pretty } from './formats/pretty.js';
import { sarif } from './formats/sarif.js';

const REPORTERS = { pretty, json, github, sarif };

/** The flags of `kit check`. */
export interface CheckOptions extends SchemaFlags {
  readonly schema?: string;
  readonly format: keyof typeof REPORTERS;
  readonly inputFormat?: DataFormat;
  readonly expandEnv?: boolean;
  readonly watch?: boolean;
}

/** Which files to check, and with what. */
interface Plan extends Pick<Run, 'find'> {
  readonly files: readonly string[];
}

async function withOneSchema(patterns: readonly string[], reference: string, options: LoadOptions): Promise<Plan> {
  if (patterns.length === 0)
    throw new Error('--schema needs files to check: give paths, globs, or - for standard input');
  const schemas = [await loadSchema(parseReference(reference), options)];
  return { files: await expand(patterns), find: () => Promise.resolve(() => schemas) };
}

async function withOwnSchemas(patterns: readonly string[], finder: SchemaFinder): Promise<Plan> {
  return { files: await expand(patterns), find: (...args) => finder.find(...args) };
}

async function wholeProject(finder: SchemaFinder): Promise<Plan> {
  const [file] = projectFilesAbove('');
  if (file === undefined)
    throw new Error(`no ${PROJECT_FILE} is in this folder or above it: write one, or name the files to check`);
  const project = await finder.project(file);
  const { files, unmatched } = await mappedFiles(project);
  for (const { glob, range } of unmatched) complain(`no file matches ${glob}`, placeIn(relative('', file), range));
  if (files.length + unmatched.length === 0) complain('it maps no file', relative('', file));
  return {
    files: files.map((path) => relative('', path).replace(/^-$/, './-')),
    find: async (_source, _format, path) => {
      const schemas = await finder.mapped(project, path!);
      return () => schemas;
    },
  };
}

/** A file that is looked for and not there matters too: it may come. */
const noting: FileSystem = {
  read: (file) => (noteInput(file), disk.read(file)),
  isFile: (file) => (noteInput(file), disk.isFile(file)),
  list: (folder) => disk.list(folder),
};

async function planOf(patterns: readonly string[], options: CheckOptions): Promise<Plan> {
  const { schema } = options;
  const loading = await loadOptionsOf(options, noting);
  if (schema !== undefined) return withOneSchema(patterns, schema, loading);
  const finder = new SchemaFinder(loading);
  return patterns.length > 0 ? withOwnSchemas(patterns, finder) : wholeProject(finder);
}

/** A file that fails does not stop the others. */
function checkOnce(patterns: readonly string[], options: CheckOptions): Promise<void> {
  // Taken before a schema's module can load a .env file into it.
  const environment = options.expandEnv ? { ...process.env } : undefined;
  if (isWatched) noteModules();
  return withSchemaCode(async () => {
    const { files, find } = await planOf(patterns, options);
    const reporter = REPORTERS[options.format]();
    const totals = { issues: 0, warnings: 0, checked: 0, invalid: 0, failed: false };
    const run = {
      inputFormat: options.inputFormat,
      environment,
      find,
      allowSchemaKey: !options.schema,
      reporter,
      totals,
    };
    // A broken schema fails every file that uses it, and is told once.
    const told = new Set<string>();
    for (const file of files) {
      try {
        await checkFile(file, run);
      } catch (error) {
        if (!(error instanceof ProjectError)) complain(error, file);
        else if (!told.has(error.message)) {
          told.add(error.message);
          complain(error);
        }
      }
    }
    await print(reporter.end({ ...totals, failed: process.exitCode === FAILED }));
  });
}

/** The data files, and the documents of `--ref`, as they are now. */
async function filesToWatch(patterns: readonly string[], { ref = [] }: CheckOptions): Promise<string[]> {
  const { files } = await expandGlobs(patterns);
  const [project] = patterns.length > 0 ? [] : projectFilesAbove('');
  const mapped = project ? [project, ...(await mappedFiles(await readProjectFile(project))).files] : [];
  return [...files, ...mapped, ...(await expandGlobs(ref)).files];
}

/** `kit check`. */
export async function check(patterns: readonly string[], options: CheckOptions): Promise<void> {
  if (!options.watch || isWatched) return checkOnce(patterns, options);
  if (patterns.includes('-')) throw new Error('--watch needs files: standard input can be read only once');
  const { watchFiles } = await import('../watch.js');
  // Other formats are for programs, which must get nothing else on standard output.
  const stream = options.format === 'pretty' ? process.stdout : process.stderr;
  await watchFiles(() => filesToWatch(patterns, options), runApart, stream);
}
