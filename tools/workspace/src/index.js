export {
  TESTS,
  dependenciesOf,
  findProjects,
  isLibrary,
  readManifest,
  shippedFilesOf,
  shippedProjects,
  sourceCondition,
  sourceFilesIn,
  testFilesOf,
  workspaceRoot,
} from './projects.js';
export { hasLogic } from './logic.js';
export { tablesOf } from './tables.js';
/** @typedef {import('./projects.js').Project} Project */
