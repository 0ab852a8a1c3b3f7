// Prints the delay from a keystroke to the change of the underline on screen.
import { installCodeServer } from '../scripts/code-server.js';
import { Editor } from './editor.js';

const EDITS = 30;
const DATA = 'fluent.playground.json';

/** Types and deletes a character that makes the data invalid. The clock is the page's own. */
async function measure(editor: Editor, file: string, line: number, column: number, key: string) {
  const { page } = editor;
  await editor.goTo(file, line, column);
  const delays: number[] = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const breaking = edit % 2 === 0;
    const watch = await editor.text(DATA).evaluateHandle((data, wanted) => {
      let pressed = 0;
      addEventListener('keydown', (event) => (pressed = event.timeStamp), { capture: true, once: true });
      const delay = new Promise<number>((resolve) => {
        const observer = new MutationObserver(() => {
          if (!!data.querySelector('.squiggly-error') !== wanted) return;
          observer.disconnect();
          resolve(performance.now() - pressed);
        });
        observer.observe(data, { subtree: true, childList: true });
      });
      return { delay };
    }, breaking);
    await page.keyboard.press(breaking ? key : 'Backspace');
    delays.push(await watch.evaluate(({ delay }) => delay));
    await editor.panel('.speed:not(.stale)').waitFor();
    await page.waitForTimeout(300);
  }
  delays.sort((a, b) => a - b);
  const at = (share: number) => `${Math.round(delays[Math.ceil(share * EDITS) - 1]!)} ms`;
  console.log(`${file}: median ${at(0.5)}, 90th percentile ${at(0.9)}, worst ${at(1)}, of ${EDITS} edits`);
}

await installCodeServer();
const editor = new Editor();
try {
  await editor.start({ env: { KIT_PLAYGROUND_LAUNCH: 'measure' } });
  await editor.panel('.speed strong').waitFor();
  // The editor's own language servers are still starting.
  await editor.page.waitForTimeout(10_000);
  await measure(editor, DATA, 4, 10, '-');
  await measure(editor, 'fluent.playground.ts', 13, 28, '0');
} finally {
  await editor.stop();
}
