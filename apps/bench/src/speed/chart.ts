import { BEST_PEER, standingsOf, type Standing, type Timings } from './standings.js';

const COLUMNS = 3;
const MARGIN = 20;
const HEADING = 34;
const LINE = 18;
const PANEL = { width: 290, title: 24, gap: 20 };
const BAR = { left: 72, longest: 120, height: 11 };

// The background is opaque, so the chart still reads where the page's theme is not the system's.
const STYLE = `
  svg { --paper: #ffffff; --edge: #d1d9e0; --ink: #1f2328; --faint: #59636e; --kit: #0969da; --best: #bc4c00; --peer: #8c959f }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --edge: #3d444d; --ink: #f0f6fc; --faint: #9198a1; --kit: #4493f8; --best: #f0883e; --peer: #6e7681 }
  }
  text { font: 12px system-ui, 'Segoe UI', Helvetica, Arial, sans-serif; fill: var(--ink, #1f2328) }
  .paper { fill: var(--paper, #ffffff); stroke: var(--edge, #d1d9e0) }
  .heading { font-size: 16px; font-weight: 600 }
  .title { font-weight: 600 }
  .name { text-anchor: end }
  .note { font-size: 11px; fill: var(--faint, #59636e) }
  .kit { fill: var(--kit, #0969da) }
  .best { fill: var(--best, #bc4c00) }
  .peer { fill: var(--peer, #8c959f) }
`;

function text(style: string, x: number, y: number, content: string): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text class="${style}" x="${x}" y="${y}">${escaped}</text>`;
}

function verdict(time: number): string {
  const factor = Math.max(time, 1 / time);
  const figure = factor.toFixed(factor < 9.95 ? 1 : 0);
  return figure === '1.0' ? 'level' : `${figure}x ${time > 1 ? 'slower' : 'faster'}`;
}

function panel(title: string, standings: readonly Standing[], x: number, y: number): string[] {
  const least = Math.min(...standings.map(({ time }) => time));
  const rows = standings.flatMap(({ name, time, partial }, row) => {
    const baseline = y + PANEL.title + (row + 0.5) * LINE;
    const length = Math.max(1, Math.round((BAR.longest * least) / time));
    const style = row === 0 ? 'kit' : name === BEST_PEER ? 'best' : 'peer';
    return [
      text('name', x + BAR.left - 8, baseline, partial ? `${name}*` : name),
      `<rect class="${style}" x="${x + BAR.left}" y="${baseline - 10}" width="${length}" height="${BAR.height}" rx="1"/>`,
      ...(row === 0 ? [] : [text('note', x + BAR.left + length + 6, baseline, verdict(time))]),
    ];
  });
  return [text('title', x, y + 12, title.replace(/`(\w+)`/g, '$1()')), ...rows];
}

/** An SVG with a panel of bars for each part. `conditions` are lines on how the run was made. */
export function drawChart(parts: readonly Timings[], conditions: readonly string[]): string {
  const panels = parts.map((part) => ({ title: part.title, standings: standingsOf(part) }));
  const shapes = [text('heading', MARGIN, MARGIN + 14, 'Speed beside Kit: a longer bar is faster')];
  let y = MARGIN + HEADING;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const row = panels.slice(first, first + COLUMNS);
    for (const [column, { title, standings }] of row.entries())
      shapes.push(...panel(title, standings, MARGIN + column * PANEL.width, y));
    y += PANEL.title + LINE * Math.max(...row.map(({ standings }) => standings.length)) + PANEL.gap;
  }
  const anyPartial = panels.some(({ standings }) => standings.some(({ partial }) => partial));
  const notes = [
    `Geometric means over the workloads. "${BEST_PEER}" takes whichever library is fastest on each one.` +
      (anyPartial ? ' * Without the workloads that it cannot do.' : ''),
    ...conditions,
  ];
  shapes.push(...notes.map((note, line) => text('note', MARGIN, y + line * LINE, note)));
  const width = 2 * MARGIN + COLUMNS * PANEL.width;
  const height = y + (notes.length - 1) * LINE + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    '<title>The speed of other validation libraries beside Kit</title>',
    `<style>${STYLE}</style>`,
    `<rect class="paper" x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="6"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
