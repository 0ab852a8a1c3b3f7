import { createEsbuildPlugin } from 'unplugin';
import type { PluginOptions } from './plugin/options.js';
import { factory } from './plugin/plugin.js';

/** Compiles the schemas of the modules that match `include`, as esbuild bundles them. */
export default function kit(options: PluginOptions): { name: string; setup(build: object): void | Promise<void> } {
  return createEsbuildPlugin(factory)(options);
}
