import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ArchitectureError } from '../error.js';
import { keyOf, type Known } from './known.js';

/** The record is named after its configuration, so that two configurations never share one. */
export function knownFileOf(configFile: string): string {
  return configFile.replace(/(\.config)?\.\w+$/, '.known.json');
}

/** Reads the record. A repository without one tolerates nothing. */
export function readKnown(root: string, knownFile: string): Known[] {
  const path = join(root, knownFile);
  if (!existsSync(path)) return [];
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  try {
    return entriesOf(JSON.parse(text), 'the top level').flatMap(([file, rules]) =>
      entriesOf(rules, `"${file}"`).flatMap(([rule, subjects]) =>
        entriesOf(subjects, `"${rule}" in "${file}"`).map(([subject, count]) => {
          if (typeof count !== 'number' || !Number.isInteger(count) || count < 1)
            throw new Error(`the count of "${subject}" in "${file}" is not a whole number above 0`);
          return { file, rule, subject, count };
        }),
      ),
    );
  } catch (error) {
    throw new ArchitectureError(
      `${knownFile} is damaged: ${error instanceof Error ? error.message : String(error)}. Restore it from version control, or write it afresh with \`check --record\`.`,
    );
  }
}

/** Writes the record sorted, with a line for each subject. An empty record is no file at all. */
export function writeKnown(root: string, knownFile: string, record: readonly Known[]): void {
  const path = join(root, knownFile);
  if (record.length === 0) return rmSync(path, { force: true });
  const sorted = record.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const tree = grouped(sorted, 'file', (ofFile) =>
    grouped(ofFile, 'rule', (ofRule) => grouped(ofRule, 'subject', ([entry]) => entry?.count)),
  );
  const draft = `${path}.${process.pid}.tmp`;
  writeFileSync(draft, `${JSON.stringify(tree, null, 2)}\n`);
  renameSync(draft, path);
}

function entriesOf(value: unknown, place: string): [string, unknown][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new Error(`${place} is not an object`);
  return Object.entries(value);
}

function grouped(
  entries: readonly Known[],
  by: 'file' | 'rule' | 'subject',
  valueOf: (group: readonly Known[]) => unknown,
): Record<string, unknown> {
  const groups = new Map<string, Known[]>();
  for (const entry of entries) groups.set(entry[by], [...(groups.get(entry[by]) ?? []), entry]);
  return Object.fromEntries([...groups].map(([name, group]) => [name, valueOf(group)]));
}
