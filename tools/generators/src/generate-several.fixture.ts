// A program that runs several generators as Nx would, with one argument of JSON for each. It leaves
// out their last step, which takes most of the time and does for all libraries at once.
import { readFileSync } from 'node:fs';
import { FsTree, flushChanges } from 'nx/src/generators/tree';
import { combineOptionsForGenerator } from 'nx/src/utils/params';
import extension from './extension/generator.js';
import library from './library/generator.js';
import paymentMethod from './payment-method/generator.js';

const factories = { extension, library, 'payment-method': paymentMethod };
const folder = 'tools/generators';
const readJson = (path) => JSON.parse(readFileSync(`${folder}/${path}`, 'utf8'));

const tree = new FsTree(process.cwd(), false);
for (const [name, flags] of process.argv.slice(2).map((one) => JSON.parse(one))) {
  const schema = readJson(readJson('generators.json').generators[name].schema);
  const options = await combineOptionsForGenerator(flags, folder, name, null, {}, schema, false);
  await factories[name](tree, options);
}
flushChanges(tree.root, tree.listChanges());
