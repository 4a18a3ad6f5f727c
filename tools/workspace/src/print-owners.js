// Prints every project and its tables. The boundary rules judge a file by these, so Nx hashes them for lint.
import { findProjects } from './projects.js';
import { tablesOf } from './tables.js';

for (const project of findProjects()) console.log(project.root, ...tablesOf(project));
