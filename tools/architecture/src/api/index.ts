// `@mortise/architecture/api`, for scripts that build on the reports or on the comparison of types.
// It loads the TypeScript compiler.
export { readApiReports, type ApiReport } from './read-api-reports.js';
export type { Change, Flow } from './types/change.js';
export { compareTypes } from './types/compare-types.js';
export { compileErrors } from './types/program.js';
export { recordTypes } from './types/record-types.js';
