export { installCodeServer as setup } from '../scripts/code-server.js';
