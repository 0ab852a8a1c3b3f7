import { createWebpackPlugin } from 'unplugin';
import type { PluginOptions } from './plugin/options.js';
import { factory } from './plugin/plugin.js';

/** Compiles the schemas of the modules that match `include`, as webpack bundles them. */
export default function kit(options: PluginOptions): { apply(compiler: object): void } {
  return createWebpackPlugin(factory)(options) as { apply(compiler: object): void };
}
