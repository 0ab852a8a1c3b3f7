// The results panel's page.
import { languageOf, LANGUAGES } from '../languages.js';
import { FLAVOURS, type Details, type Flavour, type Listing, type Speed } from '../protocol.js';
import { button, element, highlighted } from './elements.js';
import { indentDescription } from './indent-description.js';
import {
  NARROWEST_COLUMN,
  type PanelCommand,
  type PanelState,
  type PanelUpdate,
  type PlacedReport,
} from './messages.js';

declare function acquireVsCodeApi(): { postMessage(command: PanelCommand): void; setState(state: PanelState): void };

const host = acquireVsCodeApi();
const verdict = element('h1', 'verdict', 'Starting…');
const picker = element('select', 'export');
const languages = element('select', 'language', new Option('Default', ''), ...LANGUAGES.map(languageOption));
const speed = element('p', 'speed');
const result = element('section', 'result');
const description = element('div', 'description');
const types = element('div', 'types');
const source = element('div', 'source');
const flavours = FLAVOURS.map((name) =>
  button('flavour', showSource.bind(undefined, name), name.charAt(0).toUpperCase() + name.slice(1)),
);
const opener = button(
  'link open-source',
  () => {
    host.postMessage({ type: 'openSource', flavour });
  },
  'Open as a playground',
);
const jsonSchema = element('div', 'json-schema');
const code = element('div', 'code');
const about = element(
  'div',
  '',
  fold('Schema', description, true),
  fold('Source in each flavour', element('div', '', element('nav', '', ...flavours, opener), source)),
  fold('Input and output types', types),
  fold('JSON Schema', jsonSchema),
  fold('Generated code', code),
);

let flavour: Flavour = FLAVOURS[0];
let sources: Details['sources'] | undefined;

/** Each language goes by its own name. */
function languageOption(code: string): HTMLElement {
  const name = new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
  return Object.assign(new Option(name.charAt(0).toLocaleUpperCase(code) + name.slice(1), code), { lang: code });
}

function fold(title: string, body: HTMLElement, open = false): HTMLElement {
  return Object.assign(element('details', '', element('summary', '', title), body), { open });
}

function sender(command: PanelCommand): () => void {
  return () => {
    host.postMessage(command);
  };
}

function issueList({ findings, positions }: PlacedReport): HTMLElement {
  const rows = findings.map(({ path, message, code, severity }, index) =>
    element(
      'li',
      '',
      button(
        'issue',
        sender({ type: 'revealFinding', index }),
        element('span', severity ? 'path warning' : 'path', severity ?? (path || '(root)')),
        element('span', 'position', `${code} · ${positions[index]!}`),
        Object.assign(element('span', 'message', message), { dir: 'auto', lang: languages.value }),
      ),
    ),
  );
  return element('ul', '', ...rows);
}

function failureBox(message: string, position: string | undefined): HTMLElement {
  const link = position === undefined ? [] : [button('link', sender({ type: 'revealFailure' }), position)];
  return element('div', 'failure', element('p', 'message', message), ...link);
}

/** The style sheet dims a result that no longer holds. */
function showBusy(busy: boolean): void {
  document.body.ariaBusy = String(busy);
}

function showReport(report: PlacedReport): void {
  showBusy(false);
  const { failure, findings, output, schema, truncated } = report;
  const issues = findings.filter(({ severity }) => !severity).length;
  const count = `${issues}${truncated ? '+' : ''} ${issues === 1 ? 'issue' : 'issues'}`;
  verdict.textContent = failure ? 'Not checked' : issues > 0 ? count : 'Valid';
  verdict.dataset.verdict = failure ? 'failed' : issues > 0 ? 'invalid' : 'valid';
  result.replaceChildren(
    ...(failure ? [failureBox(failure.message, report.failurePosition)] : []),
    ...(findings.length > 0 ? [issueList(report)] : []),
    ...(output === undefined ? [] : [highlighted(output)]),
  );
  // What describes an earlier schema or earlier data stays in place, dimmed, so that nothing jumps while typing.
  speed.classList.add('stale');
  if (failure) speed.replaceChildren();
  about.classList.toggle('stale', !!failure);
  about.hidden &&= !schema;
  if (!schema) return;
  picker.hidden = false;
  picker.replaceChildren(
    ...schema.exportNames.map((name) => new Option(name, name, false, name === schema.exportName)),
  );
  description.replaceChildren(highlighted(indentDescription(schema.description)));
}

/** What each listing shows, so that an edit of the data does not cost the reader their scroll position. */
const listed = new Map<HTMLElement, string>();

function showListing(target: HTMLElement, { text, note }: Listing): void {
  const key = JSON.stringify([text, note]);
  if (listed.get(target) === key) return;
  listed.set(target, key);
  target.replaceChildren(...(note ? [element('p', 'note', note)] : []), ...(text ? [highlighted(text)] : []));
}

function showSource(chosen: Flavour): void {
  flavour = chosen;
  flavours.forEach((each, index) => (each.ariaPressed = String(FLAVOURS[index] === chosen)));
  opener.hidden = !sources?.[chosen].text;
  showListing(source, sources?.[chosen] ?? {});
}

function showSpeed({ perSecond }: Speed): void {
  speed.classList.remove('stale');
  if (perSecond === undefined) {
    const measure = button('link', sender({ type: 'measure' }), 'Measure speed');
    speed.replaceChildren(measure, ' (repeats the async callbacks)');
    return;
  }
  const figure = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 2 }).format(perSecond);
  speed.replaceChildren(element('strong', '', figure), ' validations per second on this data');
}

window.addEventListener('message', ({ data: update }: MessageEvent<PanelUpdate>) => {
  switch (update.type) {
    case 'state':
      host.setState(update.state);
      languages.value = update.state.language ?? '';
      break;
    case 'report':
      showReport(update);
      break;
    case 'busy':
      showBusy(true);
      break;
    case 'details':
      sources = update.sources;
      showSource(flavour);
      showListing(types, update.types);
      showListing(jsonSchema, update.jsonSchema);
      showListing(code, update.code);
      break;
    case 'speed':
      showSpeed(update);
  }
});

picker.addEventListener('change', () => {
  host.postMessage({ type: 'choose', exportName: picker.value });
});
languages.addEventListener('change', () => {
  host.postMessage({ type: 'translate', language: languageOf(languages.value) });
});
new ResizeObserver(() => {
  if (innerWidth <= NARROWEST_COLUMN) host.postMessage({ type: 'cramped' });
}).observe(document.documentElement);
picker.ariaLabel = picker.title = 'Exported schema';
picker.hidden = about.hidden = true;
verdict.ariaLive = 'polite';
document.body.append(
  element('header', '', verdict, picker, speed, element('p', 'progress', 'Checking…')),
  result,
  element('label', 'setting', 'Language of messages', languages),
  about,
);
showSource(flavour);
host.postMessage({ type: 'loaded' });
