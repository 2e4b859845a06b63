import { encode } from 'uqr';
import { html, type Html } from '../../core/html.js';

/** As one stroke for each run of dark squares, which takes a quarter of the bytes of a shape for each square. */
export function qrCode(text: string, label: string): Html {
  const { size, data } = encode(text, { border: 4 });
  const strokes = data.map((row, y) => {
    const runs = row
      .map(Number)
      .join('')
      .matchAll(/(0*)(1+)/g);
    return `M0 ${y}.5${[...runs].map(([, gap = '', run = '']) => `m${gap.length} 0h${run.length}`).join('')}`;
  });
  return html`
    <svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label="${label}" shape-rendering="crispEdges">
      <path stroke="#000" d="${strokes.join('')}" />
    </svg>
  `;
}
