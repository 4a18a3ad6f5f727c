import type { Cut, Tangle } from '../advice.js';
import { type Markup, markup } from './markup.js';

/** A cut, with the number that marks it in the drawing and the id of its advice. */
export interface NumberedCut {
  readonly cut: Cut;
  readonly number: number;
  readonly id: string;
}

/** What a drawing of a tangle shows. */
export interface Subject {
  /** The members in an order in which only cut arrows point backwards. */
  readonly row: readonly string[];
  readonly kept: Tangle['arrows'];
  readonly cuts: readonly NumberedCut[];
  readonly labelOf: (member: string) => string;
}

/** The width of a letter in the drawings' font. */
export const LETTER = 7.3;

/** Draws a cut arrow with its number, as a link to its advice. */
export function cutArrow(
  { cut, number, id }: NumberedCut,
  path: Markup,
  x: number,
  y: number,
): Markup {
  return markup`<a class="cut" href="#${id}"><title>Cut ${number}: ${cut.from} → ${cut.to}</title><path d="${path}"/><circle cx="${x}" cy="${y}" r="10"/><text x="${x}" y="${y}">${number}</text></a>`;
}

/** Wraps a drawing's shapes. It shrinks a little to fit, and scrolls beyond that. */
export function picture(width: number, height: number, shapes: readonly Markup[]): Markup {
  return markup`<svg viewBox="0 0 ${width} ${height}" style="max-width:${width}px;min-width:${width * 0.75}px" role="group" aria-label="The tangle's imports, with those to cut numbered">${shapes}</svg>`;
}
