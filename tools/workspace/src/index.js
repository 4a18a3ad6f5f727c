export { TESTS, layers, mayImport } from './layers.js';
export { findProjects, projectAt, readManifest, workspaceRoot } from './projects.js';
/** @typedef {import('./projects.js').Project} Project */
/** @typedef {import('./projects.js').Manifest} Manifest */
