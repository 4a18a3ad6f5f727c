import process from 'node:process';
import { removeShopSettings } from '@mortise/workspace/test-variables';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** Slow files go first and the apps' next, so that the run does not end with one of them alone on one core. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    const rankOf = ({ moduleId }) => {
      if (moduleId.includes('.slow.test.')) return 0;
      return moduleId.startsWith(`${this.ctx.config.root}/apps/`) ? 1 : 2;
    };
    return (await super.sort(files)).sort((a, b) => rankOf(a) - rankOf(b));
  }
}

removeShopSettings(process.env);
// The browser tests take any value for a path.
if (process.env.MORTISE_TEST_CHROMIUM === 'off') delete process.env.MORTISE_TEST_CHROMIUM;

export default defineConfig({
  // Libraries resolve to their source, so a test never sees a stale build of its neighbour.
  ssr: { resolve: { conditions: ['@mortise/source', 'node'] } },
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  test: {
    include: ['{libs,apps,tools}/**/src/**/*.test.{ts,tsx}'],
    sequence: { sequencer: SlowFirst },
    maxWorkers: '100%',
    // Only a hang should reach these. No test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
