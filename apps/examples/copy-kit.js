// Puts the built packages in node_modules, as an install would, so that they find their peers there.
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';

process.chdir(import.meta.dirname);
rmSync('node_modules/@kit', { recursive: true, force: true });
for (const folder of readdirSync('../../packages')) {
  const { name, private: hidden } = JSON.parse(readFileSync(`../../packages/${folder}/package.json`, 'utf8'));
  for (const part of hidden ? [] : ['package.json', 'dist'])
    cpSync(`../../packages/${folder}/${part}`, `node_modules/${name}/${part}`, { recursive: true });
}
