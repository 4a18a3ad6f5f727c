import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { workspaceRoot, type Project } from '@mortise/workspace';
import { InferredType, publishedApiOf, type EntryApi } from './published-api.js';
import type { Violation } from './violation.js';

export function isPublished({ layer, manifest }: Project): boolean {
  return layer !== 'tool' && manifest.exports !== undefined;
}

export function reportPathOf({ root, name }: Project): string {
  return `${root}/${name}.api.md`;
}

export function reportOf(entries: readonly EntryApi[]): string {
  const sections = entries.map(
    ({ specifier, declarations }) => `## ${specifier}\n\n\`\`\`ts\n${declarations}\n\`\`\`\n`,
  );
  return [
    '# Published API\n\nWritten by `npm run sync`. A change here is a change for every user.\n',
    ...sections,
  ].join('\n');
}

export function apiViolations(projects: readonly Project[]): Violation[] {
  return projects.filter(isPublished).flatMap((project) => {
    const file = reportPathOf(project);
    const found = (finding: string, reason: string): Violation => ({
      rule: 'api-report',
      file,
      finding,
      reason,
    });
    let entries: EntryApi[];
    try {
      entries = publishedApiOf(project);
    } catch (error) {
      if (!(error instanceof InferredType)) throw error;
      return [found(error.message, 'Write the type out, so that it cannot change unseen.')];
    }

    const violations = entries
      .flatMap(({ exports }) => exports.filter(({ doc }) => doc === ''))
      .map(({ name }) =>
        found(
          `${project.name} publishes ${name} with no doc comment`,
          'Say in one line what it is for.',
        ),
      );
    const path = join(workspaceRoot, file);
    const committed = existsSync(path) ? readFileSync(path, 'utf8') : '';
    const current = reportOf(entries);
    if (committed === current) return violations;
    const changes = [
      ...linesOnlyIn(committed, current, '-'),
      ...linesOnlyIn(current, committed, '+'),
    ];
    const finding = [
      `The published API of ${project.name} differs from its report`,
      ...changes.slice(0, 10),
    ];
    const reason =
      'What is published must keep working, so a change must show in review. If it is meant, run `npm run sync` and commit the report.';
    return [found(finding.join('\n'), reason), ...violations];
  });
}

function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const others = new Set(other.split('\n'));
  return text.split('\n').flatMap((line) => (others.has(line) ? [] : [`  ${mark} ${line.trim()}`]));
}
