import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Libraries resolve to their source, so a test never sees a stale build of its neighbour.
  ssr: { resolve: { conditions: ['@mortise/source', 'node'] } },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    include: ['{libs,apps,tools}/**/src/**/*.test.{ts,tsx}'],
    maxWorkers: '100%',
    // Only a hang should reach these. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
