export { TESTS, facadeOf, layers, mayImport } from './layers.js';
export {
  dependenciesOf,
  findProjects,
  readManifest,
  shippedProjects,
  sourceFilesIn,
  workspaceRoot,
} from './projects.js';
export { tablesOf } from './tables.js';
/** @typedef {import('./projects.js').Project} Project */
