// What architecture.config.ts says. It is an entry of its own, as it needs the installed packages.
import { loadLayout } from '@mortise/architecture';
import { workspaceRoot } from './projects.js';

export const layout = loadLayout(workspaceRoot);

/**
 * Undefined if the project's folder is in no layer.
 * @param {{ root: string }} project
 * @returns {string | undefined}
 */
export function layerOf({ root }) {
  return layout.libraryOf(root)?.layer;
}

/**
 * The folder in which a layer's new libraries go.
 * @param {string} layer
 * @returns {string}
 */
export function folderOfLayer(layer) {
  const glob = layout.architecture.layers[layer]?.libraries.find((one) => one.endsWith('/*'));
  if (glob === undefined)
    throw new Error(`${layout.configFile} has no layer "${layer}" with a folder of libraries.`);
  return glob.slice(0, -2);
}

/**
 * @param {string} name The name of a library's folder.
 * @returns {string}
 */
export function packageNameOf(name) {
  return (layout.architecture.packageNames ?? '{name}').replace('{name}', name);
}
