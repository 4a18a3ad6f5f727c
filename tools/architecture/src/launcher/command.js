#!/usr/bin/env node
import { pathToFileURL } from 'node:url';
import { bundleOf } from './load.js';

try {
  await import(pathToFileURL(bundleOf('main')).href);
} catch (error) {
  // Node's own exit code would be 1, which stands for violations.
  console.error(`mortise-architecture could not start: ${String(error)}`);
  process.exitCode = 2;
}
