import { createHash } from 'node:crypto';
import type { Api } from '../../config/architecture.js';
import type { Violation } from '../../rules/rule.js';
import { commandOf, textOnDisk, type Report } from './reports.js';

const LINES_SHOWN = 10;

/** What keeps a report from being written. */
export function faultViolations({ library, path, text, faults }: Report): Violation[] {
  const manifest = library.package?.manifest;
  const field = ['exports', 'main', 'types'].find((one) => manifest?.[one] !== undefined);
  if (text === undefined && field !== undefined) {
    const finding = `${library.name} has "${field}" in its package.json, but no source file was found behind it`;
    const reason =
      'Its API could change unseen. Name the condition that leads to its source in `conditions`, or take the library out of `api.of`.';
    return [{ rule: 'api-report', file: path, finding, reason, subject: 'no entry point' }];
  }
  return faults.map(({ file, line, message }) => ({
    rule: 'api-report',
    file: path,
    finding: `${file}:${line}: ${message}`,
    reason: 'Write the type out, so that it cannot change unseen.',
    subject: `${file}: ${message}`,
  }));
}

export function reportViolations(root: string, report: Report, api: Api): Violation[] {
  const { library, path, text, entries } = report;
  const found = (subject: string, finding: string, reason: string): Violation => ({
    ...{ rule: 'api-report', file: path },
    ...{ finding, reason, subject },
  });
  const faults = faultViolations(report);
  if (faults.length > 0) return faults;

  const lacking = api.docComments ? entries.flatMap(({ undocumented }) => undocumented) : [];
  const violations = [
    ...new Set(lacking.map(({ name, file }) => `${name} with no doc comment, in ${file}`)),
  ].map((what) =>
    found(what, `${library.name} publishes ${what}`, 'Say in one line what it is for.'),
  );
  const committed = textOnDisk(root, path);
  if (committed === text) return violations;
  const changes = [
    ...linesOnlyIn(committed ?? '', text ?? '', '-'),
    ...linesOnlyIn(text ?? '', committed ?? '', '+'),
  ];
  const finding =
    committed === undefined
      ? [`${library.name} has no report of its published API`]
      : [
          `The published API of ${library.name} differs from its report`,
          ...changes.slice(0, LINES_SHOWN),
          ...(changes.length > LINES_SHOWN ? [`  and ${changes.length - LINES_SHOWN} more`] : []),
        ];
  const reason = `What is published must keep working, so a change must show in review. If it is meant, run \`${commandOf(api)}\` and commit the report.`;
  // A recorded violation must excuse today's API alone, and not every later change.
  const digest = createHash('sha256')
    .update(text ?? '')
    .digest('hex')
    .slice(0, 8);
  return [found(`the report of API ${digest}`, finding.join('\n'), reason), ...violations];
}

/** A line counts as often as it stands, since two types may have the same member. */
function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const left = new Map<string, number>();
  for (const line of other.split('\n')) left.set(line, (left.get(line) ?? 0) + 1);
  return text.split('\n').flatMap((line) => {
    const count = left.get(line) ?? 0;
    left.set(line, count - 1);
    return count > 0 || !/\w/.test(line) ? [] : [`  ${mark} ${line.trim()}`];
  });
}
