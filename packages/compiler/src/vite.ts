import { createVitePlugin } from 'unplugin';
import type { PluginOptions } from './plugin/options.js';
import { factory } from './plugin/plugin.js';

/** Compiles the schemas of the modules that match `include`, as Vite bundles them. */
export default function kit(options: PluginOptions): { name: string } {
  return createVitePlugin(factory)(options) as { name: string };
}
