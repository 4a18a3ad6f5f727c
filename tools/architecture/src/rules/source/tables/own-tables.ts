import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Node } from 'oxc-parser';
import type { Layout, Library } from '../../../model/model.js';
import type { Placed, Sighting, SourceRuleOf } from '../source-rule.js';
import { rangeOf } from '../syntax/tree.js';
import { mentionsIn, tablesCreatedIn } from './sql.js';
import { stringsIn } from './strings.js';

const CREATES = /\bcreate\s+(?:\w+\s+){0,3}(?:table|view)\b|\bcreate(?:Table|View)\b/i;

const SEAM = /['"`]\s*\+\s*['"`]/g;

const prefixOf = ({ folder, name }: Library): string =>
  `${(posix.basename(folder) || name).toLowerCase().replace(/\W/g, '_')}_`;

/** Where a word stands in a string that may run over many lines. */
function rangeOfWord(text: string, node: Node, word: string): readonly [number, number] {
  const [start, end] = rangeOf(node);
  const at = text.slice(start, end).search(new RegExp(`\\b${word}\\b`, 'i'));
  return at < 0 ? [start, end] : [start + at, start + at + word.length];
}

/** The tables that the source below a folder creates, going by its text alone. */
function tablesOnDisk(layout: Layout, folder: string): string[] {
  return readdirSync(join(layout.root, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    if (/^(\.|node_modules$)/.test(entry.name) || layout.isTest(path)) return [];
    if (entry.isDirectory()) return entry.name === 'dist' ? [] : tablesOnDisk(layout, path);
    if (!entry.isFile() || !/\.[cm]?[jt]sx?$/.test(path)) return [];
    const text = readFileSync(join(layout.root, path), 'utf8');
    if (!CREATES.test(text)) return [];
    return tablesCreatedIn(text.replace(/\.create(?:Table|View)\(\s*['"`]/g, ';create table '));
  });
}

/** Keeps each library to the tables that carry its name. */
export const ownTables: SourceRuleOf = (layout) => {
  const ban = layout.architecture.tables;
  if (!ban) return undefined;
  const isCovered = layout.matcher(ban.in);
  const selected = new Set(layout.select(ban.in));
  const owners = layout.libraries
    // A library still owns its tables when some of its files are excepted.
    .filter((one) => selected.has(one) || isCovered({ kind: 'file', path: `${one.folder}/*` }))
    .map((library) => ({ library, prefix: prefixOf(library) }))
    // Longest first, so that a table of catalog-files is not taken for one of catalog.
    .sort((a, b) => b.prefix.length - a.prefix.length);
  const prefixed = new RegExp(`\\b(?:${owners.map(({ prefix }) => prefix).join('|')})\\w*`, 'gi');
  const onDisk = new Map<Library, readonly string[]>();

  /** The other library whose prefix a word has. */
  const otherOwnerOf = (word: string, self: Library): Library | undefined => {
    const owner = owners.find(({ prefix }) => word.startsWith(prefix));
    return owner?.prefix === prefixOf(self) ? undefined : owner?.library;
  };
  const mayMatter = (text: string, self: Library): boolean =>
    CREATES.test(text) ||
    (text.match(prefixed) ?? []).some((word) => otherOwnerOf(word.toLowerCase(), self));
  const naming = (word: string, self: Library): string =>
    `${self.name} -> ${otherOwnerOf(word, self)?.name}: it names the table ${word}`;

  return {
    name: 'own-tables',
    ban,
    mayFind(text, path) {
      const self = layout.libraryOf(path);
      // A name may be split over strings that are added up.
      return !!self && mayMatter(text.includes('+') ? text.replace(SEAM, '') : text, self);
    },

    find(tree, file) {
      const self = layout.libraryOf(file.path);
      if (!self) return [];
      return stringsIn(tree, (text) => mayMatter(text, self)).flatMap(({ node, text, place }) => {
        const at = (word: string): Sighting => ({
          range: rangeOfWord(file.text, node, word),
          subject: word,
        });
        const sql = { table: 'from ', 'new table': 'create table ', sql: '', anywhere: '' }[place];
        const named = mentionsIn(sql + text, place !== 'anywhere')
          .filter(({ word }) => otherOwnerOf(word, self))
          .map(({ word, sure }) => ({
            ...at(word),
            ...(sure ? { finding: naming(word, self) } : { kind: 'word' }),
          }));
        const created = (layout.isTest(file.path) ? [] : tablesCreatedIn(sql + text)).map(
          (table) =>
            table.startsWith(prefixOf(self))
              ? { ...at(table), kind: 'table' }
              : {
                  ...at(table),
                  finding: `${self.name} creates ${table}, whose name must start with ${prefixOf(self)}`,
                },
        );
        return [...named, ...created];
      });
    },

    // A word such as basket_id has a library's prefix too. It counts only if it is a table that exists.
    compare(sightings) {
      const tables = new Set(sightings.flatMap((one) => (one.kind === 'table' ? one.subject : [])));
      return sightings.flatMap((one) => {
        const self = one.kind === 'word' && tables.has(one.subject) && layout.libraryOf(one.file);
        return self ? [{ ...one, finding: naming(one.subject, self) }] : [];
      });
    },

    lookAround: (sightings) =>
      sightings.flatMap((one): Placed[] => {
        const self = one.kind === 'word' && layout.libraryOf(one.file);
        const owner = self && otherOwnerOf(one.subject, self);
        if (!owner) return [];
        const tables = onDisk.get(owner) ?? tablesOnDisk(layout, owner.folder);
        onDisk.set(owner, tables);
        return tables.includes(one.subject) ? [{ ...one, kind: 'table' }] : [];
      }),
  };
};
