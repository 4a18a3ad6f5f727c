import type { Api } from '../../config/architecture.js';
import { ArchitectureError } from '../../error.js';
import type { Model } from '../../model/model.js';
import type { Violation } from '../../rules/rule.js';
import { broken, isBreak, type Change } from '../types/change.js';
import { flatTypesOf, type FlatTypes } from './flat-types.js';
import { readReleases, type Released } from './records.js';
import { touchedPartOf } from './touched.js';

/** Compares today's types with every recorded release. A break is named once, with the first release that it breaks. */
export async function breakingChanges(
  model: Model,
  api: Api,
  releases: string,
): Promise<Violation[]> {
  const entries = new Map(flatTypesOf(model, api).map((one) => [one.specifier, one]));
  const violations = new Map<string, Violation>();
  const compared = new Set<string>();
  for (const released of readReleases(model.root, releases)) {
    const { version, specifier, path, record } = released;
    if (compared.has(record)) continue;
    compared.add(record);
    const today = entries.get(specifier);
    for (const change of (await changesSince(model.root, released, today)).filter(isBreak)) {
      const what = `${change.subject} ${change.what}`;
      const subject = `${specifier}: ${what}`;
      if (violations.has(subject)) continue;
      violations.set(subject, {
        rule: 'breaking-change',
        file: today?.file ?? path,
        finding: `${specifier} since ${version}: ${what}`,
        reason: `Code that was written against ${version} must still compile. Make what is new optional, and keep an old name beside the new. For a major version, delete the older records in ${releases} and record it.`,
        subject,
      });
    }
  }
  return [...violations.values()];
}

async function changesSince(
  root: string,
  { record }: Released,
  today: FlatTypes | undefined,
): Promise<Change[]> {
  if (!today) return [broken('the entry point', 'is gone')];
  if (today.faults.length > 0)
    return today.faults.map(({ file, line, message }) =>
      broken('its types', `cannot be compared. ${file}:${line}: ${message}`),
    );
  const lostStars = [...record.matchAll(/^\/\/ (export .*);$/gm)]
    .filter(
      ([line, star = '']) =>
        !today.record.includes(line) && !today.record.includes(star.replace('type ', '')),
    )
    .map(([, star]) => broken(`\`${star}\``, 'is gone'));
  const touched = touchedPartOf(record, today.record);
  if (touched === undefined) return lostStars;
  await requireTypeScript();
  const { compareWithRecord } = await import('./compare.js');
  return [...lostStars, ...compareWithRecord(root, touched, today)];
}

async function requireTypeScript(): Promise<void> {
  const compiler = await import('typescript').catch(() => undefined);
  if (typeof compiler?.default.createProgram === 'function') return;
  throw new ArchitectureError(
    'The check for breaking changes (`api.releases`) needs version 5.4 to 6 of the package typescript, which could not be loaded. Run `npm install --save-dev typescript@6`.',
  );
}
