import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Api } from '../../config/architecture.js';
import type { Library, Model } from '../../model/model.js';
import { entriesOf, filesOf } from '../entries.js';
import { openCache } from './cache.js';
import { textOfReport, type PublishedApi } from './report.js';

/** A library's API, and the report that should stand beside it. */
export interface Report extends PublishedApi {
  readonly library: Library;
  readonly path: string;
  /** Unset if the library has no entry point, and so should have no report. */
  readonly text: string | undefined;
}

/** A generated file shows its own changes in review, so a report does not repeat it. */
const GENERATED = /\.(generated|gen)\.[^/]+$|(^|\/)(generated|__generated__)\//;

export function commandOf(api: Api): string {
  return api.command ?? 'npx mortise-architecture api';
}

export async function reportsOf(model: Model, api: Api): Promise<Report[]> {
  const files = filesOf(model);
  const cache = openCache(model, files);
  const reports: Report[] = [];
  for (const library of model.select(api.of)) {
    const { folder, name } = library;
    const entries = entriesOf(library, model, files);
    const isFollowed = (path: string): boolean =>
      model.libraryOf(path) === library && !GENERATED.test(path.slice(folder.length));
    const published = await cache.remember(folder, entries, isFollowed, async () => {
      const { deriveApi } = await import('./derive.js');
      return deriveApi(model.root, files, entries, isFollowed);
    });
    reports.push({
      ...published,
      library,
      path: posix.join(folder, `${posix.basename(name)}.api.md`),
      text: entries.length > 0 ? textOfReport(published.entries, commandOf(api)) : undefined,
    });
  }
  cache.save();
  return reports;
}

/** A file's text, whichever line ends the checkout gave it. */
export function textOnDisk(root: string, path: string): string | undefined {
  const file = join(root, path);
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
}
