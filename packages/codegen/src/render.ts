import type { GenerateOptions } from './generate.js';
import { recover, startOf, type Problem } from './problem.js';
import { problemFrom } from './project/config.js';
import type { Project } from './project/project.js';
import { kitSpecifier, relativeSpecifier } from './project/specifiers.js';
import { excusePackageTags } from './read/blame.js';
import { straysIn } from './read/doc.js';
import { Reader } from './read/reader.js';
import { moduleText } from './write/module.js';

/** The output of each source that was asked for or that another needs. One with nothing marked has none. */
export type Texts = Map<string, string | undefined>;

function renderOnce(
  project: Project,
  files: readonly string[],
  { fluent, flavour = 'fluent' }: GenerateOptions,
  problems: Problem[],
  warnings: Problem[],
): Texts {
  const { program } = project;
  const reader = new Reader(project, problems);
  reader.read(files.map((file) => program.getSourceFile(file)!));
  // What the compiler makes of broken syntax is a guess, so nothing else that was found can be trusted.
  const broken = [...new Set([...reader.files.keys(), ...reader.visited])].flatMap((file) =>
    program.getSyntacticDiagnostics(program.getSourceFile(file)).map((diagnostic) => problemFrom(diagnostic, file)),
  );
  if (broken.length) problems.splice(0, Infinity, ...broken);
  const texts: Texts = new Map();
  if (problems.length) return texts;
  warnings.push(...reader.warnings);
  for (const [file, marked] of reader.files) {
    const write = (): string =>
      moduleText(
        file,
        reader.files,
        {
          flavour,
          kit: (name) => (name === 'fluent' ? fluent : undefined) ?? kitSpecifier(project, file, name),
          exactKeys: project.config.options.exactOptionalPropertyTypes === true,
          specifier: (target) => relativeSpecifier(project, file, target),
          mayBeLoading: (target) => project.loadsSchemas(target),
        },
        problems,
      );
    texts.set(file, marked.length ? recover(problems, startOf(file), write) : undefined);
  }
  return texts;
}

/** The outputs for some files of one project, with what is wrong in them. */
export function render(
  project: Project,
  files: readonly string[],
  options: GenerateOptions,
): { texts: Texts; problems: Problem[]; warnings: Problem[] } {
  const warnings: Problem[] = [];
  for (;;) {
    const problems: Problem[] = [];
    const texts = renderOnce(project, files, options, problems, warnings);
    const excused = excusePackageTags(project, problems);
    if (!excused.length) return { texts, problems, warnings: [...warnings, ...project.sources.flatMap(straysIn)] };
    warnings.push(...excused);
  }
}
