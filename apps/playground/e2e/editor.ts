// Drives a real VS Code, with the packaged extension in it, as a user would.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { findBrowser } from '@kit/testing/browser';
import { startCodeServer, type Server } from '../scripts/code-server.js';
import { QUIET_EDITOR } from '../scripts/editor-settings.js';

const PATIENCE_MS = 90_000;
const WINDOW = { width: 1500, height: 720 };

const nextFrame = () => new Promise(requestAnimationFrame);

export class Editor {
  /** A scratch folder, removed at the end. */
  readonly folder = mkdtempSync(join(tmpdir(), 'kit-e2e-'));
  page!: Page;
  server: Server | undefined;
  private browser: Browser | undefined;

  /** Logs in to a new editor with the launcher's settings, which has `project` open if it is given. */
  async start({ project = '', env = {} } = {}) {
    const password = randomUUID();
    const profile = join(this.folder, 'profile');
    // Dialogs start in the home folder.
    this.server = await startCodeServer({
      profile,
      password,
      env: { ...env, HOME: this.folder },
      settings: QUIET_EDITOR,
    });
    this.browser = await chromium.launch(findBrowser());
    const permissions = ['clipboard-read', 'clipboard-write'];
    this.page = await this.browser.newPage({ viewport: WINDOW, colorScheme: 'dark', permissions });
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.goto(this.server.url + (project && `/?folder=${encodeURIComponent(join(this.folder, project))}`));
    await this.page.getByText('The password is in the terminal').waitFor();
    await this.portray('login', false);
    await this.page.locator('input[type=password]').fill(password);
    await this.page.keyboard.press('Enter');
    await this.page.locator('.monaco-workbench .statusbar').waitFor();
  }

  async stop() {
    await this.browser?.close();
    await this.server?.stop();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  write(files: Record<string, string>) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), text);
    }
  }

  /** Puts text in place of the selection. Typing it would close brackets, indent lines and open lists. */
  private async paste(file: string, text: string) {
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await this.page.keyboard.press('ControlOrMeta+V');
    await this.until(() => this.content(file).then((shown) => shown.includes(text.split('\n').at(-1)!)));
  }

  private async until(holds: () => Promise<boolean>) {
    for (const deadline = Date.now() + PATIENCE_MS; !(await holds()); await this.page.evaluate(nextFrame))
      if (Date.now() > deadline) throw new Error(`This did not come true: ${String(holds)}`);
  }

  /** Repeats an action until something shows: a key that is pressed while the editor is starting does nothing. */
  async repeat(target: Locator, action: () => Promise<unknown>) {
    for (const deadline = Date.now() + PATIENCE_MS; ;) {
      try {
        await action();
        return await target.first().waitFor({ timeout: 4000 });
      } catch (error) {
        if (Date.now() > deadline) throw error;
        if (await target.first().isVisible()) return;
        await this.page.keyboard.press('Escape');
      }
    }
  }

  private async quickInput(text: string) {
    await this.page.keyboard.press('F1');
    await this.page.locator('.quick-input-box input').fill(text, { timeout: 4000 });
  }

  private row(label: string) {
    return this.page.locator('.quick-input-list .monaco-list-row .label-name').getByText(label, { exact: true });
  }

  /** Chooses from the list that is open. */
  async pick(label: string) {
    await this.row(label).first().click();
  }

  async command(title: string) {
    await this.repeat(this.row(title), () => this.quickInput(`>${title}`));
    await this.pick(title);
  }

  /** Answers the editor's dialog with a file in the scratch folder. While it lists a folder, it ignores keys and resets its text. */
  async choosePath(path: string) {
    const input = this.page.locator('.quick-input-box input');
    await this.row('..').waitFor();
    await this.until(async () => {
      if (!(await this.isDialogIdle())) return false;
      if ((await input.inputValue()) === path) return this.row('profile').isVisible();
      await input.fill(path);
      return false;
    });
    await this.page.keyboard.press('Enter');
  }

  private async isDialogIdle() {
    return (await this.page.locator('.quick-input-progress.active').count()) === 0;
  }

  tab(file: string) {
    return this.page.locator(`.tab[data-resource-name="${file}"]`);
  }

  /** The text editor that shows a file. */
  text(file: string) {
    return this.page.locator(`.editor-instance .monaco-editor[data-uri$="/${file}"]`);
  }

  /** Opens a file at the top of the project. */
  async open(file: string) {
    await this.page.locator('.explorer-folders-view').getByText(file, { exact: true }).dblclick();
    await this.text(file).waitFor();
  }

  async goTo(file: string, line: number, column = 1) {
    await this.tab(file).click();
    await this.text(file).and(this.page.locator('.focused')).waitFor();
    const keys = ['ControlOrMeta+Home', ...Array(line - 1).fill('ArrowDown'), ...Array(column - 1).fill('ArrowRight')];
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async replaceLine(file: string, line: number, text: string) {
    await this.goTo(file, line);
    await this.page.keyboard.press('Shift+End');
    await this.paste(file, text);
  }

  /** Replaces all of a file, and puts the cursor at the `‸`. */
  async replaceAll(file: string, marked: string) {
    const { keyboard } = this.page;
    const [before = '', after = ''] = marked.split('‸');
    await this.goTo(file, 1);
    await keyboard.press('ControlOrMeta+A');
    await this.paste(file, before + after);
    for (let count = 0; count < after.length; count++) await keyboard.press('ArrowLeft');
  }

  /** The text of a file, as far as it is on the screen. */
  content(file: string) {
    return this.text(file).evaluate((editor) =>
      [...editor.querySelectorAll('.view-line')]
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((line) => line.textContent.replaceAll('\u00a0', ' '))
        .join('\n'),
    );
  }

  /** The labels in the list of completions that is open. */
  suggestions() {
    return this.page.locator('.suggest-widget.visible .monaco-list-row .label-name').allTextContents();
  }

  private suggestion(label: string) {
    return this.page.locator('.suggest-widget.visible .label-name').getByText(label, { exact: true });
  }

  /** Asks for completions until one of them shows, and returns them all. */
  async suggest(label: string) {
    await this.repeat(this.suggestion(label), () => this.page.keyboard.press('Control+Space'));
    return this.suggestions();
  }

  /** Takes a completion from the list that is open. */
  async accept(label: string) {
    await this.suggestion(label).click();
  }

  /** Shows the hover at the cursor, once it holds this text. */
  async hover(hasText: string | RegExp) {
    const hover = this.page.locator('.monaco-hover:visible', { hasText });
    await this.repeat(hover, () => this.command('Show or Focus Hover'));
    return hover;
  }

  /** Each stretch of a file that is underlined, as `line: text`, read off the screen. */
  underlined(file: string, severity = 'error') {
    return this.text(file).evaluate((editor, selector) => {
      const lines = [...editor.querySelectorAll('.view-line')];
      const numbers = [...editor.querySelectorAll('.line-numbers')];
      const marks = [...editor.querySelectorAll(selector)].map((mark) => mark.getBoundingClientRect());
      return marks
        .sort((a, b) => a.top - b.top || a.left - b.left)
        .map((mark) => {
          const [line, number] = [lines, numbers].map((elements) =>
            elements.find((element) => {
              const { top, bottom } = element.getBoundingClientRect();
              return top < mark.bottom - 2 && mark.bottom - 2 < bottom;
            }),
          );
          let text = '';
          const walker = document.createTreeWalker(line ?? document.createElement('p'), NodeFilter.SHOW_TEXT);
          for (let node; (node = walker.nextNode() as Text | null);)
            for (let index = 0; index < node.length; index++) {
              const range = new Range();
              range.setStart(node, index);
              range.setEnd(node, index + 1);
              const { left, width } = range.getBoundingClientRect();
              if (mark.left < left + width / 2 && left + width / 2 < mark.right) text += node.data[index];
            }
          return `${number?.textContent}: ${text.replaceAll('\u00a0', ' ')}`;
        });
    }, `.squiggly-${severity}`);
  }

  /** The rows of the Problems view, which must be open. */
  async problems() {
    return (await this.page.locator('.markers-panel .monaco-list-row').allInnerTexts()).join('\n');
  }

  /** A part of the results panel that is on top. */
  panel(selector: string) {
    return this.page.locator('iframe.webview:visible').contentFrame().frameLocator('#active-frame').locator(selector);
  }

  /** The text of a part of the panel, or nothing while it is not there. */
  async shown(selector: string) {
    return this.panel(selector)
      .allTextContents()
      .then(
        (texts) => texts.join('\n'),
        () => '',
      );
  }

  /** Keeps a picture in each theme for a person to look at, if `KIT_SCREENSHOTS` names a folder. */
  async portray(name: string, isEditor = true) {
    const folder = process.env.KIT_SCREENSHOTS;
    if (!folder) return;
    for (const colorScheme of ['light', 'dark'] as const) {
      await this.page.emulateMedia({ colorScheme });
      if (isEditor) await this.page.locator(`.monaco-workbench.${colorScheme === 'dark' ? 'vs-dark' : 'vs'}`).waitFor();
      // The colours of the text follow those of the window, and nothing tells when.
      await this.page.waitForTimeout(1500);
      await this.page.screenshot({ path: join(folder, `${name}-${colorScheme}.png`) });
    }
  }

  /** The panel's verdict, or nothing while that is for an earlier text. */
  verdict() {
    return this.shown('[aria-busy=false] .verdict');
  }

  /** Keeps a picture of a failure. */
  async photograph() {
    const path = join(tmpdir(), 'kit-e2e-failure.png');
    await this.page.screenshot({ path });
    console.error(`The editor at the time of the failure: ${path}`);
  }
}
