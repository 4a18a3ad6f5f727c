import type { Project } from '@mortise/workspace';
import type { EntryApi } from './published-api.js';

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
