import * as dagre from '@dagrejs/dagre';

export interface Point {
  readonly x: number;
  readonly y: number;
}

interface Size {
  readonly width: number;
  readonly height: number;
}

/** Nodes and edges have their positions once `layout` has run. */
interface Graph {
  setGraph(options: object): void;
  setNode(name: string, size: Size): void;
  setEdge(from: string, to: string, options: object): void;
  graph(): Size;
  node(name: string): Point & Size;
  edge(from: string, to: string): { readonly points: readonly Point[] };
}

// Dagre's own declarations do not resolve under Node's rules for ES modules.
export const { Graph, layout } = dagre as unknown as {
  readonly Graph: new () => Graph;
  readonly layout: (graph: Graph) => void;
};
