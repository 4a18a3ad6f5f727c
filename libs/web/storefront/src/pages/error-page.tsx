import type { Problem } from '@mortise/web-kit';
import type { VNode } from 'preact';
import { Layout, type Frame } from './layout.js';

export function ErrorPage({
  frame,
  problem,
}: {
  readonly frame: Frame;
  readonly problem: Problem;
}): VNode {
  return (
    <Layout frame={frame} title={problem.title}>
      <h1>{problem.title}</h1>
      <p>{problem.detail}</p>
      <p class="muted">Error code: {problem.code}</p>
      <a class="button" href="/">
        Back to the shop
      </a>
    </Layout>
  );
}
