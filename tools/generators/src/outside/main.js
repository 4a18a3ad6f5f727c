#!/usr/bin/env node
// The command `mortise-generate`, for a shop that installed the package. It needs no Nx.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { extensionBlueprint, paymentMethodBlueprint } from '../blueprints.js';
import { mortiseRoot, packageFiles, packageNameOf } from './package-files.js';
import { wiringFiles } from './wiring-files.js';

const USAGE = `Usage: mortise-generate payment-method NAME [--redirect | --stored] [--dry-run]
       mortise-generate extension NAME [--dry-run]

Makes a package in modules/, and adds it to this folder's package.json and mortise.config.json.`;

/**
 * @param {string[]} words
 * @param {{ redirect?: boolean, stored?: boolean }} kind
 */
function blueprintFor([generator, name, ...more], kind) {
  if (name !== undefined && more.length === 0) {
    if (generator === 'payment-method') return paymentMethodBlueprint(name, kind);
    if (generator === 'extension' && !kind.redirect && !kind.stored)
      return extensionBlueprint(name);
  }
  throw new Error(`These are not the arguments of a generator.\n${USAGE}`);
}

function generate() {
  const flag = /** @type {const} */ ({ type: 'boolean' });
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { redirect: flag, stored: flag, 'dry-run': flag, help: { ...flag, short: 'h' } },
  });
  if (values.help) return console.log(USAGE);

  const blueprint = blueprintFor(positionals, values);
  const { name } = blueprint;
  const folder = `modules/${name}`;
  if (existsSync(folder)) throw new Error(`The name ${name} is taken by ${folder}.`);
  if (existsSync(join(mortiseRoot, 'dist', name)))
    throw new Error(`The name ${name} is taken by mortise/${name}.`);

  // All is worked out before anything is written, so a refusal leaves nothing behind.
  const files = [
    ...packageFiles(blueprint, folder),
    ...wiringFiles(folder, packageNameOf(name), process.env.MORTISE_CONFIG),
  ];
  for (const [path, text] of files) {
    console.log(`${existsSync(path) ? 'UPDATE' : 'CREATE'} ${path}`);
    if (values['dry-run']) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  console.log(
    values['dry-run']
      ? '\nThis was a dry run, so nothing was written.'
      : `\nBefore the shop starts again, run:\n  npm install\n  npm run build --workspace ${folder}`,
  );
}

try {
  generate();
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
