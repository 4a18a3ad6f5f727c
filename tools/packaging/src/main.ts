// One package holds the shop and every library that it needs, so that it installs from a tarball
// or from git with no @mortise package on a registry.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findProjects, shippedProjects, workspaceRoot } from '@mortise/workspace';
import { bundle } from './bundle.js';
import { copyDeclarations } from './declarations.js';
import { kitEntries } from './entries.js';
import { copyGeneratorCommand } from './generator-command.js';

const target = join(workspaceRoot, 'dist');
rmSync(target, { recursive: true, force: true });

const all = findProjects();
// The kits need nothing that the shop does not, apart from Vitest, which is an optional peer.
const kits = all.filter(({ name }) => name === 'payment-testkit' || name in kitEntries);
const projects = [...shippedProjects(all), ...kits];
for (const project of projects) {
  const assets = join(workspaceRoot, project.root, 'assets');
  if (existsSync(assets)) cpSync(assets, join(target, project.name, 'assets'), { recursive: true });
  copyDeclarations(project, target);
}
await bundle(projects, target);
copyGeneratorCommand(target);
