import type { Import, SourceFile } from '../../reading/codebase.js';
import type { Leftover, Texts } from './texts.js';

const COMMENT = /^\s*(?:\/\/|\/?\*)/;
/** A name beside one of these is part of a longer name, or of a path. */
const JOINED = /[\w$/'"-]/;

/** The rest of the line on either side of each mention of a name in a file's code. */
function mentionsOf(name: string, text: string): { before: string; after: string }[] {
  const mentions = [];
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + name.length)) {
    const end = at + name.length;
    if (JOINED.test(text.charAt(at - 1) + text.charAt(end))) continue;
    const before = text.slice(text.lastIndexOf('\n', at) + 1, at);
    if (COMMENT.test(before) && !before.includes('*/')) continue;
    const lineEnd = text.indexOf('\n', end);
    mentions.push({ before, after: text.slice(end, lineEnd < 0 ? undefined : lineEnd) });
  }
  return mentions;
}

/** A type that its own file uses has to be exported for others to name it, as in a declaration file. */
function isTypeInUse(name: string, text: string): boolean {
  const mentions = mentionsOf(name, text);
  return (
    mentions.length > 1 &&
    mentions.some(
      ({ before, after }) =>
        /\b(?:interface|type) $/.test(before) && /^\s*(?:$|[<={]|extends\b)/.test(after),
    )
  );
}

/** The names that an import takes. Of a namespace, these are its members, unless it is used as a whole. */
function namesTakenBy({ form, names }: Import, path: string, texts: Texts): string[] {
  return names.flatMap(({ name, as }) => {
    if (name !== '*' || form !== 'import' || !as) return name;
    const mentions = mentionsOf(as, texts(path));
    const members = mentions.flatMap(({ after }) => /^\.([\w$]+)/.exec(after)?.[1] ?? []);
    // The one mention that has no member is the import itself.
    return mentions.length - members.length === 1 ? members : '*';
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

  // The reader may work out a file's exports only when asked, so those that are all in use are not.
  const inDoubt = [...files.values()].filter(({ path }) => !used.get(path)?.has('*'));
  return inDoubt.flatMap(({ path, exports }) =>
    [...new Map(exports.map((one) => [one.name, one])).values()]
      .filter(({ name }) => !isUsed(path, name) && !isTypeInUse(name, texts(path)))
      .map(({ name, line }) => ({ file: path, name, line })),
  );
}
