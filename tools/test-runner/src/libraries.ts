import { findProjects, isLibrary, type Project } from '@mortise/workspace';

/** The libraries with these names, or all of them if none is named. An unknown name ends the program. */
export function librariesNamed(names: readonly string[]): Project[] {
  const libraries = findProjects().filter(isLibrary);
  const unknown = names.find((name) => !libraries.some((library) => library.name === name));
  if (unknown !== undefined) {
    const known = libraries.map(({ name }) => name).join(', ');
    console.error(`There is no library named "${unknown}". There are: ${known}.`);
    process.exit(2);
  }
  return libraries.filter(({ name }) => names.length === 0 || names.includes(name));
}
