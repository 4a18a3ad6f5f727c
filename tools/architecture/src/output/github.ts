import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { worthReading, type Printout, type Report } from './report.js';
import { summary } from './text.js';

/** Workflow commands, which GitHub Actions shows on the lines of a pull request. */
export function asAnnotations(report: Report): Printout {
  const { root, violations, mended, knownFile } = report;
  const top = checkoutOf(root);
  const pathOf = (file: string): string => relative(top, join(root, file)).replaceAll(sep, '/');
  const errors = worthReading(violations).map(({ rule, file, line, finding, reason }) =>
    annotation('error', { file: pathOf(file), line, title: rule }, `${finding}\n${reason}`),
  );
  const notices = mended.map(({ rule, file, subject }) =>
    annotation('notice', { file: pathOf(knownFile), title: rule }, `Mended: ${file} (${subject})`),
  );
  return { out: [...errors, ...notices, summary(report)].join('\n') };
}

/** GitHub reads a path from the top of the git repository, which may be above the configuration. */
function checkoutOf(root: string): string {
  for (let folder = root; ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (dirname(folder) === folder) break;
  }
  // A runner without git unpacks an archive into its workspace.
  const workspace = process.env['GITHUB_WORKSPACE'];
  return workspace && !relative(workspace, root).startsWith('..') ? workspace : root;
}

function annotation(
  level: 'error' | 'notice',
  properties: Record<string, string | number | undefined>,
  message: string,
): string {
  const listed = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`);
  return `::${level} ${listed.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
