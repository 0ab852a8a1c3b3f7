import { createRollupPlugin } from 'unplugin';
import type { PluginOptions } from './plugin/options.js';
import { factory } from './plugin/plugin.js';

/** Compiles the schemas of the modules that match `include`, as Rollup bundles them. */
export default function kit(options: PluginOptions): { name: string } {
  return createRollupPlugin(factory)(options) as { name: string };
}
