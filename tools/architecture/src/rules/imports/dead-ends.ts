import { globsTest } from '../../model/globs.js';
import type { Layout } from '../../model/model.js';
import { isCode, isForDevelopment } from '../../model/roles.js';
import { breach, packageNameIn, type Link, type LinkRule } from './link.js';
import { invitedLooseFiles } from './stated-rules.js';

const NOWHERE =
  'The import leads nowhere. A library can be entered only through the exports of its package.json, and a package must be installed.';
const NO_FILE =
  'The import leads to no file. Check its spelling and its capitals. If the file is generated, generate it before the check.';
const NOT_SHIPPED = 'Tests and fixtures are left out of the build, so source cannot import them.';
const NO_LAYER =
  'No rule binds such a file, so through it a library could import anything. Move the file into a library and out of `ignore`, or name a loose one with `file:` in the `mayImport` of this layer.';

/** The rules on imports that lead where no library may go: nowhere, to a test, or to code in no layer. */
export function deadEndRule(layout: Layout): LinkRule {
  const isIgnored = globsTest(layout.architecture.ignore ?? []);
  const isInvited = invitedLooseFiles(layout);
  return (file) => {
    const isShipped = layout.libraryOf(file) !== undefined && !isForDevelopment(layout, file);
    return (link) => {
      const { target, specifier, via } = link.import;
      if (target.kind === 'unresolved' && !mayBeAbsent(layout, link))
        return breach(link, 'resolvable-imports', via === 'package' ? NOWHERE : NO_FILE, {
          subject: specifier,
        });
      if (target.kind !== 'file' || !isShipped) return undefined;

      const { path } = target;
      if (layout.isTest(path))
        return breach(link, 'tests-are-not-shipped', NOT_SHIPPED, { subject: path });
      if (link.to && !isIgnored(path)) return undefined;
      if (!isCode(path) || isInvited(link)) return undefined;
      const kind = isIgnored(path) ? 'ignored' : layout.isLoose(path) ? 'loose' : 'in no layer';
      return breach(link, 'has-a-layer', NO_LAYER, { subject: path, detail: `, which is ${kind}` });
    };
  };
}

function mayBeAbsent(layout: Layout, { file, to, import: imported }: Link): boolean {
  const { specifier, form } = imported;
  // A bundler or a runtime provides modules such as `virtual:routes` and `bun:test`.
  if (/^(?!node:|file:)[a-z][\w+.-]+:/.test(specifier)) return true;
  if (to || specifier.startsWith('.')) return false;
  // `declare module` may describe a module that has no file.
  if (form === 'augmentation') return true;
  const { optionalDependencies = {}, peerDependenciesMeta } =
    layout.packageOf(file)?.manifest ?? {};
  const optional = [optionalDependencies, peerDependenciesMeta ?? {}].flatMap(Object.keys);
  return optional.includes(packageNameIn(specifier) ?? '');
}
