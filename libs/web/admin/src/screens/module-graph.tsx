import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { Graph, layout, type Point } from './graph-layout.js';
import type { Edge } from './module-edges.js';

const [HEIGHT, PER_LETTER] = [28, 7.6];

interface ModuleGraphProps {
  readonly names: readonly string[];
  readonly edges: readonly Edge[];
}

export function ModuleGraph({ names, edges }: ModuleGraphProps, { t }: View): VNode {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 14, edgesep: 12, ranksep: 52, marginx: 4, marginy: 24 });
  for (const name of names)
    graph.setNode(name, { width: name.length * PER_LETTER + 20, height: HEIGHT });
  for (const { from, to } of edges) graph.setEdge(from, to, {});
  layout(graph);
  const sideOf = (name: string, side: 1 | -1): Point => {
    const { x, y, width: wide } = graph.node(name);
    return { x: x + (side * wide) / 2, y };
  };
  const { width, height } = graph.graph();
  return (
    <div class="graph">
      <svg
        viewBox={`0 0 ${width} ${height}`}
        width={width}
        role="group"
        aria-label={t('The modules, and how they depend on each other')}
      >
        <marker
          id="tip"
          viewBox="0 0 8 8"
          refX="8"
          refY="4"
          markerWidth="6"
          markerHeight="6"
          orient="auto"
        >
          <path d="M0 0 8 4 0 8z" />
        </marker>
        {edges.map(({ from, to, isCallback }) => (
          <path
            class={isCallback ? 'edge callback' : 'edge'}
            d={curveThrough([
              sideOf(from, 1),
              // Every other point is room for a label, and would only add a bend.
              ...graph
                .edge(from, to)
                .points.slice(1, -1)
                .filter((_, index) => index % 2 === 1),
              sideOf(to, -1),
            ])}
            marker-end="url(#tip)"
          />
        ))}
        {names.map((name) => {
          const { x, y, width: wide } = graph.node(name);
          return (
            <a href={`/admin/modules?module=${encodeURIComponent(name)}`}>
              <rect x={x - wide / 2} y={y - HEIGHT / 2} width={wide} height={HEIGHT} rx="6" />
              <text x={x} y={y}>
                {name}
              </text>
            </a>
          );
        })}
      </svg>
    </div>
  );
}

/** The curve is horizontal at each of the points, so that it passes between the boxes. */
function curveThrough(points: readonly Point[]): string {
  return points
    .map(({ x, y }, index) => {
      const last = points[index - 1];
      return last
        ? `C${(last.x + x) / 2} ${last.y} ${(last.x + x) / 2} ${y} ${x} ${y}`
        : `M${x} ${y}`;
    })
    .join('');
}
