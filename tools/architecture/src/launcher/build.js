// Puts the bundle where the tarball expects it. The declarations beside it come from tsc.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { freshBundle, home } from './bundler.js';

const target = join(home, 'dist/bundle');
rmSync(target, { recursive: true, force: true });
cpSync(freshBundle(), target, { recursive: true });
