import { Command, CommanderError, Option } from 'commander';
import manifest from '../package.json';
import type { CheckOptions } from './check/check.js';
import type { CompileCommandOptions } from './compile/compile.js';
import type { ExportCommandOptions } from './export.js';
import type { GenerateCommandOptions } from './generate/generate.js';
import type { MigrateOptions } from './migrate.js';
import { FAILED, settle } from './terminal/exit.js';
import { complain, flush, quitOnClosedPipe } from './terminal/streams.js';
import { printable } from './terminal/text.js';

const SCHEMA = 'a JSON Schema file (JSON or YAML), or module.ts#exportName';

const program = new Command('kit')
  .description('Checks data files against schemas, exports JSON Schema, generates schemas, and compiles them.')
  .version(manifest.version)
  .configureOutput({
    outputError: (text, write) => {
      write(text.split('\n').map(printable).join('\n'));
    },
  })
  .showHelpAfterError('Add --help to see the options.')
  .exitOverride();

/** A command with the options that say how a JSON Schema file is read. */
function readingSchemas(command: Command): Command {
  return command
    .option(
      '--ref <file-or-glob>',
      'more JSON Schemas, found by their $id; may be repeated',
      (ref: string, refs: string[] | undefined) => [...(refs ?? []), ref],
    )
    .addOption(
      new Option('--dialect <dialect>', 'the draft of a JSON Schema that has no $schema').choices([
        'draft-2020-12',
        'draft-2019-09',
        'draft-07',
        'draft-06',
        'draft-04',
        'openapi-3.0',
        'openapi-3.1',
      ]),
    )
    .option('--no-assert-formats', "do not check a JSON Schema's formats");
}

function inputFormat(): Option {
  return new Option(
    '--input-format <format>',
    'read every file as this, whatever its name (standard input is json by default)',
  ).choices(['json', 'jsonc', 'json5', 'jsonl', 'yaml', 'toml', 'env', 'markdown']);
}

const check = program
  .command('check')
  .description('check data files against a schema')
  .argument(
    '[files...]',
    'paths, globs, !globs to exclude, or - for standard input (default: all that kit.config.json maps)',
  )
  .option('-s, --schema <schema>', `${SCHEMA} (default: the one that a file names, or else that of kit.config.json)`)
  .addOption(
    new Option('-f, --format <format>', 'how to print issues')
      .choices(['pretty', 'json', 'github', 'sarif'])
      .default('pretty'),
  )
  .addOption(inputFormat())
  .option('--expand-env', 'expand ${NAME} in .env files, from the environment or else from the file')
  .option('-w, --watch', 'check again whenever a file changes');
readingSchemas(check)
  .addHelpText('after', '\nExit code: 0 if all is valid, 1 for invalid or unparsable data, 2 for any other error.')
  .action(async (files: string[], options: CheckOptions) => (await import('./check/check.js')).check(files, options));

program
  .command('export')
  .description('print a schema as JSON Schema')
  .argument('<schema>', SCHEMA)
  .addOption(
    new Option('--target <target>', 'the kind of document')
      .choices(['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1', 'structured-output'])
      .default('draft-2020-12'),
  )
  .addOption(
    new Option('--io <side>', 'describe what the schema takes or what it gives')
      .choices(['input', 'output'])
      .default('input'),
  )
  .addOption(
    new Option(
      '--unrepresentable <action>',
      'fail on what the target cannot express, or leave out such checks, or any such part (default: "throw", but "checks" for structured output)',
    ).choices(['throw', 'checks', 'any']),
  )
  .option('--ref-prefix <prefix>', 'what references start with, such as #/components/schemas/')
  .action(async (schema: string, options: ExportCommandOptions) =>
    (await import('./export.js')).exportSchema(schema, options),
  );

readingSchemas(program.command('generate'))
  .description('write NAME.schema.ts for types marked /** @schema */, a JSON Schema or an OpenAPI description')
  .argument('<files...>', 'paths or globs')
  .addOption(
    new Option('--flavour <name>', 'how to spell the schemas (default: "fluent")').choices([
      'fluent',
      'sugar',
      'rules',
      'class',
    ]),
  )
  .option('--from-data', 'the files are samples: write one schema that fits them all')
  .option('--out <file>', 'where to write the schema of --from-data')
  .addOption(inputFormat())
  .addOption(new Option('-w, --watch', 'generate again whenever a file changes').conflicts('check'))
  .option('--check', 'change nothing, and exit with 1 if the output is stale')
  .action(async (files: string[], options: GenerateCommandOptions) =>
    (await import('./generate/generate.js')).generateSchemas(files, options),
  );

readingSchemas(program.command('compile'))
  .description('write NAME.compiled.ts, with schemas that run at full speed and generate no code')
  .argument('<files...>', 'paths or globs of modules and JSON Schema files')
  .addOption(new Option('-w, --watch', 'compile again whenever a file changes').conflicts('check'))
  .option('--check', 'change nothing, and exit with 1 if the output is stale')
  .action(async (files: string[], options: CompileCommandOptions) =>
    (await import('./compile/compile.js')).compileFiles(files, options),
  );

program
  .command('migrate')
  .description('rewrite zod 3 and 4 to @kit/fluent, in place')
  .argument('<paths...>', 'files, folders or globs')
  .option('--dry-run', 'change nothing, and print the diff')
  .addHelpText('after', '\nExit code: 0 if all has moved, 1 if it lists places to look at, 2 for an error.')
  .action(async (paths: string[], options: MigrateOptions) =>
    (await import('./migrate.js')).migrateFiles(paths, options),
  );

quitOnClosedPipe();
try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) complain(error);
  else if (error.exitCode !== 0) settle(FAILED);
}
await flush();
// A schema's module may have left a timer or a connection open.
process.exit();
