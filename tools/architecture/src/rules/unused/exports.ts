import type { Import, SourceFile } from '../../reading/codebase.js';
import { type Leftover, literally, type Texts } from './texts.js';

const COMMENT_LINE = /^\s*(?:\/\/|\/?\*).*/gm;

/** What follows each mention of a name in a file's code. */
function mentionsOf(name: string, text: string): string[] {
  const mention = new RegExp(`(?<![\\w$/-])${literally(name)}(?![\\w$/'"-])(\\.[\\w$]+)?`, 'g');
  return [...text.replace(COMMENT_LINE, '').matchAll(mention)].map(([, member = '']) => member);
}

/** The names that an import takes. Of a namespace, these are its members, unless it is used as a whole. */
function namesTakenBy({ form, names }: Import, path: string, texts: Texts): string[] {
  return names.flatMap(({ name, as }) => {
    if (name !== '*' || form !== 'import' || !as) return name;
    const mentions = mentionsOf(as, texts(path));
    const members = mentions.filter((member) => member !== '');
    // The one mention that has no member is the import itself.
    return mentions.length - members.length === 1 ? members.map((one) => one.slice(1)) : '*';
  });
}

/** The exports of these files that no entry publishes and no file imports, through any chain of re-exports. */
export function unusedExports(
  files: ReadonlyMap<string, SourceFile>,
  entries: ReadonlySet<string>,
  texts: Texts,
): Leftover[] {
  const used = new Map([...files.keys()].map((path) => [path, new Set<string>()]));
  const waiting: (readonly [path: string, name: string])[] = [];
  /** The name `*` stands for every export, and `**` for all but the default, as `export *` passes them on. */
  const use = (path: string, name: string): void => {
    const names = used.get(path);
    if (!names || names.has(name) || names.has('*')) return;
    names.add(name);
    waiting.push([path, name]);
  };
  const isUsed = (path: string, name: string): boolean => {
    const names = used.get(path);
    return (
      !!names && (names.has(name) || names.has('*') || (names.has('**') && name !== 'default'))
    );
  };

  for (const path of entries) use(path, '*');
  for (const { path, imports } of files.values()) {
    for (const one of imports) {
      if (one.target.kind !== 'file' || one.form === 're-export') continue;
      if (entries.has(one.target.path)) continue;
      const takesAll = one.form !== 'import' && one.names.length === 0;
      for (const name of takesAll ? ['*'] : namesTakenBy(one, path, texts))
        use(one.target.path, name);
    }
  }
  for (const [path, wanted] of waiting) {
    const file = files.get(path);
    for (const { form, names, target } of file?.imports ?? []) {
      if (form !== 're-export' || target.kind !== 'file') continue;
      for (const { name, as } of names) {
        if (as !== undefined) {
          if (isUsed(path, as)) use(target.path, name);
        } else if (wanted.startsWith('*')) use(target.path, '**');
        else if (wanted !== 'default' && !file?.exports.some((own) => own.name === wanted))
          use(target.path, wanted);
      }
    }
  }

  // A type that its own file uses has to be exported for others to name it, as in a declaration file.
  const isTypeInUse = (path: string, name: string): boolean =>
    new RegExp(`\\b(?:interface|type)\\s+${literally(name)}\\s*(?:[<={]|extends\\b)`).test(
      texts(path),
    ) && mentionsOf(name, texts(path)).length > 1;

  return [...files.values()].flatMap(({ path, exports }) =>
    [...new Map(exports.map((one) => [one.name, one])).values()]
      .filter(({ name }) => !isUsed(path, name) && !isTypeInUse(path, name))
      .map(({ name, line }) => ({ file: path, name, line })),
  );
}
