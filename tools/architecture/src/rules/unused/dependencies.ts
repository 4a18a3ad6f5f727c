import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { inFolder, memoised, tidy } from '../../model/globs.js';
import type { Model } from '../../model/model.js';
import type { Manifest, Package } from '../../reading/codebase.js';
import { lineAt } from '../source/source-rule.js';
import { scriptWordsOf } from './entries.js';
import type { Leftover, Texts } from './texts.js';

const CONFIGURATION = /^(?:\.[^.]+rc(?:\.\w+)?|(?:[jt]sconfig.*|nx|project)\.json|.*\.config\..*)$/;
const PACKAGE_NAME = /^(?:@[^/]+\/)?[^/]+/;

const literally = (text: string): string => text.replace(/\W/g, '\\$&');

const declaredIn = ({ manifest }: Package): string[] =>
  Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies });

/** The packages that each package's files import. A package that a library does not declare is the root's. */
function importsByFolder(model: Model): ReadonlyMap<string, ReadonlySet<string>> {
  const imported = new Map(
    model.codebase.packages.map(({ folder }) => [folder, new Set<string>()]),
  );
  const ofRoot = model.packageOf('')?.manifest?.dependencies ?? {};
  for (const { path, imports } of model.codebase.files) {
    const home = model.packageOf(path);
    const { dependencies, devDependencies } = home?.manifest ?? {};
    for (const { specifier, via, target } of imports) {
      if (via === 'path') continue;
      const names = [PACKAGE_NAME.exec(specifier)?.[0] ?? specifier];
      if (target.kind === 'npm') names.push(target.name);
      if (target.kind === 'file' && via === 'alias')
        names.push(model.packageOf(target.path)?.name ?? '');
      for (const name of names) {
        imported.get(home?.folder ?? '')?.add(name);
        // A root that is published or deployed lists what its libraries need as well.
        if (name in ofRoot || !(dependencies?.[name] ?? devDependencies?.[name]))
          imported.get('')?.add(name);
      }
    }
  }
  return imported;
}

/** The dependencies that no import, script, tool's configuration or other dependency needs. */
export function unusedDependencies(model: Model, texts: Texts): Leftover[] {
  const { packages, files } = model.codebase;
  const imported = importsByFolder(model);
  const listed = Object.entries(model.architecture.unused?.dependencies ?? {});
  const configurationIn = memoised((folder: string) =>
    readdirSync(join(model.root, folder))
      .filter((name) => CONFIGURATION.test(name))
      .map((name) => inFolder(folder, name)),
  );

  function installed(name: string, folder: string): Manifest {
    const text = texts(posix.join(folder, 'node_modules', name, 'package.json'));
    // npm has read this file already, so it is a manifest.
    if (text) return JSON.parse(text.trim()) as Manifest;
    if (folder !== '') return installed(name, tidy(posix.dirname(folder)));
    return packages.find((one) => one.name === name)?.manifest ?? {};
  }

  function isRun(name: string, home: Package): boolean {
    const words = (home.folder === '' ? packages : [home]).flatMap(scriptWordsOf);
    if (words.length === 0) return false;
    const { bin } = installed(name, home.folder);
    const commands = typeof bin === 'object' && bin ? Object.keys(bin) : [posix.basename(name)];
    return words.some(
      (word) =>
        commands.includes(word) || `/${word}/`.replace('/node_modules', '').startsWith(`/${name}/`),
    );
  }

  function isConfigured(name: string, home: Package): boolean {
    const own = configurationIn(home.folder);
    const tool = name === 'typescript' ? 'tsconfig' : literally(name);
    if (own.some((path) => new RegExp(`^\\.?${tool}(?:rc|\\.)`).test(posix.basename(path))))
      return true;
    if (home.manifest && name in home.manifest) return true;
    const quoted = new RegExp(`["']${literally(name)}["'/:]`);
    if (own.some((path) => quoted.test(texts(path)))) return true;

    const filesOfHome = files.filter(({ path }) => model.packageOf(path)?.folder === home.folder);
    const says = (setting: string): boolean =>
      [...own, ...configurationIn('')].some((path) => new RegExp(setting).test(texts(path)));
    if (name === 'tslib') return says('"importHelpers":\\s*true');
    const isJsxSource = name === 'react' || says(`"jsxImportSource":\\s*"${literally(name)}["/]`);
    if (isJsxSource && filesOfHome.some(({ path }) => /\.[jt]sx$/.test(path))) return true;
    const located = new RegExp(
      `(?:\\bresolve\\(\\s*['"\`]|node_modules/|@jsxImportSource )${literally(name)}(?![\\w.-])`,
    );
    return filesOfHome.some(({ path }) => located.test(texts(path)));
  }

  return packages.flatMap((home) => {
    const declared = declaredIn(home);
    const allowed = listed.flatMap(([folder, names]) =>
      tidy(folder) === home.folder ? names : [],
    );
    const isUsed: (name: string) => boolean = memoised((name) => {
      if (imported.get(home.folder)?.has(name) || allowed.includes(name)) return true;
      const typed = /^@types\/(.*)/.exec(name)?.[1]?.replace(/(.*)__/, '@$1/');
      if (typed === 'node' || (typed !== undefined && isUsed(typed))) return true;
      return isRun(name, home) || isConfigured(name, home);
    });
    const isPeer = (name: string): boolean =>
      name in (home.manifest?.peerDependencies ?? {}) ||
      declared.some(
        (one) => isUsed(one) && name in (installed(one, home.folder).peerDependencies ?? {}),
      );
    const file = inFolder(home.folder, 'package.json');
    return declared
      .filter((name) => !isUsed(name) && !isPeer(name))
      .map((name) => {
        const line = lineAt(texts(file), texts(file).lastIndexOf(`"${name}"`));
        return { file, name, line };
      });
  });
}
