// V8's coverage, except that a test counts only for the library that it is in.
import v8 from '@vitest/coverage-v8';
import type { CoverageProviderModule } from 'vitest/node';

const libraryOf = (path: string): string | undefined =>
  /.*\/(libs\/[^/]+\/[^/]+)\/src\//.exec(path)?.[1];

const ownTestsOnly: CoverageProviderModule = {
  ...v8,
  async getProvider() {
    const provider = await v8.getProvider();
    const record = provider.onAfterSuiteRun.bind(provider);
    provider.onAfterSuiteRun = (run) => {
      // This is what V8 has counted in the process since the test file before this one ended.
      const { result = [] } = (run.coverage ?? {}) as { result?: { url: string }[] };
      const library = libraryOf(`/${run.testFiles.join()}`);
      const own = result.filter(({ url }) => libraryOf(url) === library);
      return record({ ...run, coverage: { result: own } });
    };
    return provider;
  },
};

export default ownTestsOnly;
