// One package holds the shop and every library that it needs, so that it installs from a tarball
// or from git with no @mortise package on a registry.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findProjects, shippedProjects, workspaceRoot } from '@mortise/workspace';
import { bundle } from './bundle.js';
import { copyDeclarations } from './declarations.js';

const target = join(workspaceRoot, 'dist');
rmSync(target, { recursive: true, force: true });

const projects = shippedProjects(findProjects());
for (const project of projects) {
  const assets = join(workspaceRoot, project.root, 'assets');
  if (existsSync(assets)) cpSync(assets, join(target, project.name, 'assets'), { recursive: true });
  copyDeclarations(project, target);
}
await bundle(projects, target);
