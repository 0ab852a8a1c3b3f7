import { fileURLToPath } from 'node:url';
import { readInstalled } from './installed.js';
import { report } from './report.js';

console.log(report(readInstalled(fileURLToPath(new URL('../../..', import.meta.url)))));
