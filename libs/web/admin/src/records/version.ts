import { createHash } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import type { View } from '@mortise/web-kit';

/** What an editor saw: a short hash of each field, so that a conflict can say which have changed. */
function versionOf(record: object): string {
  return Object.entries(record)
    .map(
      ([field, value]) =>
        `${field}:${createHash('sha256')
          .update(JSON.stringify([value]))
          .digest('base64url')
          .slice(0, 12)}`,
    )
    .join(' ');
}

export function requireUnchanged(record: object, seen: string, what: string, { t }: View): void {
  const before = new Set(seen.split(' '));
  const changed = versionOf(record)
    .split(' ')
    .filter((field) => !before.has(field));
  if (changed.length === 0) return;
  const names = changed.map((field) =>
    field.replace(/:.*/, '').replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`),
  );
  const message = t(
    'This {thing} has changed since you opened it ({fields}), so nothing was done. Open it again to see how, or send your form again to go ahead anyway.',
    { thing: t(what), fields: names.map((name) => t(name)).join(', ') },
  );
  throw new MortiseError('conflict', 'edit-conflict', message);
}

/** A form that is shown again keeps its old version, unless its editor has just been told of the change. */
export function versionToShow(record: object, { refused }: View): string {
  return refused && refused.problem.code !== 'edit-conflict'
    ? refused.form.text('version')
    : versionOf(record);
}
