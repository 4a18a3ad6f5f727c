export { TESTS, facadeOf, layers, mayImport } from './layers.js';
export {
  dependenciesOf,
  findProjects,
  isLibrary,
  readManifest,
  shippedFilesOf,
  shippedProjects,
  sourceFilesIn,
  testFilesOf,
  workspaceRoot,
} from './projects.js';
export { hasLogic } from './logic.js';
export { tablesOf } from './tables.js';
/** @typedef {import('./projects.js').Project} Project */
