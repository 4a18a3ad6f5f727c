import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { moduleRunnerTransformSync, transformSync, type OxcError } from 'oxc-transform';
import { ArchitectureError } from '../error.js';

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

/** Strips the types, and turns imports and exports into uses of the names that `run` provides. */
function compile(text: string, name: string): string {
  const stripped = transformSync(name, text, { lang: 'ts', sourceType: 'module' });
  refuseSyntax(stripped.errors, text, name);
  const { code, errors } = moduleRunnerTransformSync('module.mjs', stripped.code);
  refuseSyntax(errors, stripped.code, name);
  return code.replaceAll('await __vite_ssr_import__(', '__vite_ssr_import__(');
}

function refuseSyntax(errors: readonly OxcError[], text: string, name: string): void {
  const error = errors.find(({ severity }) => String(severity) === 'Error');
  if (!error) return;
  const before = Buffer.from(text).subarray(0, error.labels[0]?.start ?? 0);
  const line = before.toString().split('\n').length;
  throw new ArchitectureError(`${name}:${line}: There is a syntax error: ${error.message}`);
}

function run(
  code: string,
  path: string,
  exports: Exports,
  load: (specifier: string) => Exports,
): void {
  const module: { exports?: unknown } = {};
  const scope = {
    __vite_ssr_exports__: exports,
    __vite_ssr_import__: load,
    __vite_ssr_dynamic_import__: () => {
      throw new Error('A configuration cannot use import(). Write an import statement.');
    },
    __vite_ssr_exportAll__: (all: Exports) => {
      for (const key of Object.keys(all))
        if (key !== 'default' && !(key in exports)) exports[key] = all[key];
    },
    __vite_ssr_import_meta__: {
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
