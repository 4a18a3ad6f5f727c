import { cutArrow, LETTER, picture, type Subject } from './drawing.js';
import { type Markup, markup } from './markup.js';

interface Point {
  readonly x: number;
  readonly y: number;
}

/** What this file uses of dagre, whose own declarations do not resolve under Node's rules. */
interface Dagre {
  readonly Graph: new (options: { multigraph: true }) => {
    setGraph(options: object): void;
    setNode(node: string, size: { width: number; height: number }): void;
    setEdge(from: string, to: string, label: object, name: string): void;
    graph(): { width: number; height: number };
    node(node: string): Point & { width: number };
    edge(from: string, to: string, name: string): Point & { points: Point[] };
  };
  layout(graph: unknown): void;
}

const HEIGHT = 28;

/** Draws a small tangle as boxes in layers. Every arrow points down but the cut ones. */
export async function drawBoxes(subject: Subject): Promise<{ drawing: Markup; width: number }> {
  const { row, kept, cuts, labelOf } = subject;
  const dagre = (await import('@dagrejs/dagre')) as unknown as Dagre;
  const graph = new dagre.Graph({ multigraph: true });
  graph.setGraph({ nodesep: 16, edgesep: 14, ranksep: 36, marginx: 14, marginy: 14 });
  // Dagre keeps nodes in plain objects, where a name such as "constructor" would go astray.
  const nodeOf = (member: string) => `n${row.indexOf(member)}`;
  for (const member of row) {
    graph.setNode(nodeOf(member), { width: labelOf(member).length * LETTER + 20, height: HEIGHT });
  }
  for (const { from, to } of kept) graph.setEdge(nodeOf(from), nodeOf(to), {}, 'kept');
  // A cut is laid out in reverse, so that it agrees with the layers.
  for (const { cut } of cuts) {
    graph.setEdge(
      nodeOf(cut.to),
      nodeOf(cut.from),
      { width: 22, height: 22, labelpos: 'c' },
      'cut',
    );
  }
  dagre.layout(graph);

  const arrows = kept.map(({ from, to }) => {
    const { points } = graph.edge(nodeOf(from), nodeOf(to), 'kept');
    return markup`<path class="kept" d="${curveThrough(points)}"><title>${from} → ${to}</title></path>`;
  });
  const boxes = row.map((member) => {
    const { x, y, width } = graph.node(nodeOf(member));
    return markup`<g class="box"><title>${member}</title><rect x="${x - width / 2}" y="${y - HEIGHT / 2}" width="${width}" height="${HEIGHT}" rx="5"/><text x="${x}" y="${y}">${labelOf(member)}</text></g>`;
  });
  const marks = cuts.map((numbered) => {
    const { x, y, points } = graph.edge(nodeOf(numbered.cut.to), nodeOf(numbered.cut.from), 'cut');
    return cutArrow(numbered, curveThrough(points.toReversed()), x, y);
  });
  const { width, height } = graph.graph();
  return { drawing: picture(width, height, [...arrows, ...boxes, ...marks]), width };
}

/** Joins the points, and rounds the corners between them. */
function curveThrough(points: readonly Point[]): Markup {
  const moves = points.map(({ x, y }, index) => {
    const [previous, next] = [points[index - 1], points[index + 1]];
    if (!previous) return markup`M${x} ${y}`;
    if (!next) return markup`L${x} ${y}`;
    const near = (other: Point) => markup`${x + (other.x - x) / 3} ${y + (other.y - y) / 3}`;
    return markup`L${near(previous)}Q${x} ${y} ${near(next)}`;
  });
  return markup`${moves}`;
}
