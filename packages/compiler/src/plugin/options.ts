/** Options of the plugins. */
export interface PluginOptions {
  /** The modules to compile: globs from the project's root, or patterns for the whole path. Each is run by the build. */
  readonly include: string | RegExp | readonly (string | RegExp)[];
}
