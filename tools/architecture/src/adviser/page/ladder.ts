import { cutArrow, LETTER, picture, type Subject } from './drawing.js';
import { type Markup, markup } from './markup.js';

const RUNG = 22;
const LEFT = 110;
const RIGHT = 130;
const BADGE = 22;

/**
 * Draws a large tangle as a list, in which each member imports only those below it. The arrows that stay
 * curve down on the left, and the cut ones up on the right. Pointing at a member lights up its arrows.
 */
export function drawLadder({ row, kept, cuts, labelOf }: Subject): Markup {
  const heights = new Map(row.map((member, place) => [member, (place + 1) * RUNG]));
  const heightOf = (member: string) => heights.get(member) ?? 0;
  const labels = row.reduce((most, member) => Math.max(most, labelOf(member).length), 0) * LETTER;
  const edge = LEFT + labels + 20;
  const height = (row.length + 1) * RUNG;
  const bulgeOf = (span: number, room: number) => 14 + (room - 14) * Math.sqrt(span / height);

  const arcs = new Map(row.map((member): [string, Markup[]] => [member, []]));
  for (const { from, to } of kept) {
    const [start, end] = [heightOf(from), heightOf(to)];
    const x = LEFT - bulgeOf(end - start, LEFT * 1.3);
    arcs
      .get(from)
      ?.push(
        markup`<path class="kept" d="M${LEFT} ${start}C${x} ${start} ${x} ${end} ${LEFT} ${end}"/>`,
      );
  }
  const rungs = row.map((member) => {
    const y = heightOf(member);
    return markup`<g class="rung"><title>${member}</title>${arcs.get(member) ?? []}<rect x="${LEFT}" y="${y - RUNG / 2 + 1}" width="${edge - LEFT}" height="${RUNG - 2}" rx="3"/><text x="${LEFT + 8}" y="${y}">${labelOf(member)}</text></g>`;
  });

  // The numbers of a member's cuts stand in line beside it, and each arrow sets out from its number.
  const counts = new Map<string, number>();
  let width = edge + RIGHT;
  const marks = cuts.map((numbered) => {
    const { from, to } = numbered.cut;
    const before = counts.get(from) ?? 0;
    counts.set(from, before + 1);
    const [x, start, end] = [edge + 14 + before * BADGE, heightOf(from), heightOf(to)];
    const far = x + bulgeOf(start - end, RIGHT);
    width = Math.max(width, far);
    return cutArrow(
      numbered,
      markup`M${x} ${start}C${far} ${start - 14} ${far} ${end} ${edge} ${end}`,
      x,
      start,
    );
  });
  return picture(width, height, [...rungs, ...marks.reverse()]);
}
