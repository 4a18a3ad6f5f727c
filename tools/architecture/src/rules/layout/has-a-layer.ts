import { inFolder, isWithin } from '../../model/globs.js';
import type { Model } from '../../model/model.js';
import type { Violation } from '../rule.js';

/** `has-a-layer`: no rule can apply to code that is in no layer. */
export function layerlessCode(model: Model): Violation[] {
  const { architecture, codebase, configFile, libraries } = model;
  const globs = Object.values(architecture.layers).flatMap((layer) => layer.libraries);
  const shown = globs.filter((glob) => !glob.startsWith('!'));
  const places = [...shown.slice(0, 10), ...(shown.length > 10 ? ['…'] : [])].join(', ');
  const what = architecture.packageNames ? 'it, with a package.json,' : 'it';
  const reason = `A library's layer decides what it may import. Put ${what} in one of: ${places}. Or name its folder in a layer in ${configFile}, or list it under \`loose\` if it only configures a tool.`;

  const findings = new Map<string, string>();
  for (const { path } of codebase.files) {
    const library = model.libraryOf(path);
    const home = model.packageOf(path);
    // Where packages have a pattern for their names, a folder that is in none is not yet a library.
    const isHoused = !architecture.packageNames || library?.package || home?.folder;
    if (library ? isHoused : model.isLoose(path)) continue;
    // A package that tests use as a fixture is no part of the architecture.
    if (home?.folder && model.isTest(inFolder(home.folder, 'package.json'))) continue;

    if (home?.folder && !libraries.some(({ folder }) => isWithin(folder, home.folder))) {
      const file = inFolder(home.folder, home.manifest ? 'package.json' : 'project.json');
      findings.set(file, `${home.name} has no layer`);
    } else {
      const owner = architecture.packageNames ? 'project' : 'library';
      findings.set(path, `This file belongs to no ${owner}, so it has no layer`);
    }
  }
  return [...findings].map(([file, finding]) => ({
    rule: 'has-a-layer',
    file,
    finding,
    reason,
    subject: 'no layer',
  }));
}
