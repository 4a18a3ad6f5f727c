// Shows how much of each named library its own tests run, or of every library, and fails below the floor.
import { hasLogic, testFilesOf } from '@mortise/workspace';
import { librariesNamed } from '../libraries.js';
import { describeFigure, figureOf } from './figures.js';
import { measure } from './measure.js';

const names = process.argv.slice(2);
const libraries = librariesNamed(names);
const tested = libraries.filter((library) => testFilesOf(library).length > 0);
const hits = tested.length > 0 ? [...(await measure(tested))] : [];

console.log("\nLines run by each library's own tests:");
for (const library of libraries) {
  const label = `  ${library.name.padEnd(24)}`;
  if (!hasLogic(library)) {
    console.log(`${label}no logic`);
  } else if (!tested.includes(library)) {
    console.log(`${label}no tests, though it has logic`);
    process.exitCode = 1;
  } else {
    const figure = figureOf(new Map(hits.filter(([file]) => file.startsWith(`${library.root}/`))));
    console.log(label + describeFigure(figure));
    if (names.length > 0 || !figure.isEnough)
      for (const missed of figure.missed) console.log(`      ${missed}`);
    if (!figure.isEnough) process.exitCode = 1;
  }
}
