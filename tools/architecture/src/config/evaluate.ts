import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { ArchitectureError } from '../error.js';
import { compile } from './compile.js';

type Exports = Record<string, unknown>;

/**
 * Runs a TypeScript or JavaScript module, and those that it imports by a relative path, in memory.
 * Node's own loader would need a file on disk to run TypeScript, and would never see a later edit.
 */
export function evaluate(file: string): Exports {
  const loaded = new Map<string, Exports>();
  const nameOf = (path: string): string => relative(dirname(file), path).replaceAll('\\', '/');

  function load(path: string): Exports {
    const known = loaded.get(path);
    if (known) return known;
    const exports: Exports = {};
    loaded.set(path, exports);
    try {
      const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
      if (path.endsWith('.json')) return Object.assign(exports, asModule(JSON.parse(text)));
      run(compile(text, nameOf(path)), path, exports, (specifier) => {
        if (!specifier.startsWith('.')) return asModule(createRequire(path)(specifier));
        const target = sourceAt(resolve(dirname(path), specifier));
        if (!target) throw new Error(`It imports '${specifier}', and there is no such file.`);
        return load(target);
      });
      return exports;
    } catch (error) {
      if (error instanceof ArchitectureError) throw error;
      const [cause] = (error instanceof Error ? error.message : String(error)).split('\nRequire');
      throw new ArchitectureError(`${nameOf(path)} could not be loaded: ${cause}`, {
        cause: error,
      });
    }
  }
  return load(file);
}

function run(
  code: string,
  path: string,
  exports: Exports,
  load: (specifier: string) => Exports,
): void {
  const module: { exports?: unknown } = {};
  const scope = {
    __export: (members: Exports) => Object.assign(exports, members),
    __import: (specifier: string, name?: string) => {
      const all = load(specifier);
      if (name === undefined) return all;
      if (!(name in all)) throw new Error(`'${specifier}' does not export ${name}.`);
      return all[name];
    },
    __meta: {
      url: pathToFileURL(path).href,
      filename: path,
      dirname: dirname(path),
    },
    module,
    require: createRequire(path),
    __filename: path,
    __dirname: dirname(path),
  };
  // The block lets the module declare a `require` or a `__dirname` of its own.
  functionOf(`'use strict'; {${code}\n}`, Object.keys(scope), path)(...Object.values(scope));
  if ('exports' in module) Object.assign(exports, asModule(module.exports));
}

function functionOf(body: string, names: string[], filename: string): (...all: unknown[]) => void {
  try {
    // Node declares the result as a bare `Function`.
    return compileFunction(body, names, { filename }) as (...all: unknown[]) => void;
  } catch (error) {
    if (!/\bawait\b/.test(body)) throw error;
    throw new Error('A configuration cannot use await at its top level.', { cause: error });
  }
}

function asModule(value: unknown): Exports {
  const members: Exports = { ...(Object(value) as object) };
  const isModule = Object.prototype.toString.call(value) === '[object Module]';
  return isModule || members.__esModule ? members : { ...members, default: value };
}

function sourceAt(path: string): string | undefined {
  const endings = ['.ts', '.mts', '.js', '.mjs', '/index.ts', '/index.js'];
  return [path.replace(/\.([cm]?)js$/, '.$1ts'), path, ...endings.map((end) => path + end)].find(
    (candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile(),
  );
}
