import { Form, Grid, type Column, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Change } from '../changes.js';
import { ReadingForm, type ReadingProps } from './reading-form.js';

const columns: readonly Column<Change>[] = [
  { label: 'Product', value: ({ name }) => name },
  {
    label: 'What changes',
    cell: ({ isNew, details }, { t }) => (isNew ? t('new') : details.join('; ')),
  },
];

export function Preview(reading: ReadingProps, { address, t }: View): VNode {
  const { errors, warnings, changes, format } = reading.report;
  return (
    <>
      {errors.length > 0 || !changes ? (
        <div class="alert" role="alert">
          {format !== undefined && `${t('Read as {what}', { what: format })}. `}
          {t('Nothing can be imported until these are put right.')}{' '}
          <a href="/admin/import">{t('Upload another file')}</a>
          <ul>
            {errors.map(({ message }) => (
              <li>{message}</li>
            ))}
          </ul>
        </div>
      ) : (
        <Form class="panel" action={address}>
          <p>
            {t('Read as {what}', { what: format ?? '' })}:{' '}
            <strong>
              {t('{created} new, {updated} changed, {unchanged} unchanged.', {
                created: changes.created,
                updated: changes.updated,
                unchanged: changes.unchanged,
              })}
            </strong>{' '}
            {t('Nothing has been written yet.')}
          </p>
          <button>{t('Import now')}</button>
        </Form>
      )}
      {warnings.length > 0 && (
        <details class="panel" open={warnings.length <= 5}>
          <summary>{t('Warnings ({count})', { count: warnings.length })}</summary>
          <ul>
            {warnings.map(({ message }) => (
              <li>{message}</li>
            ))}
          </ul>
        </details>
      )}
      <details
        class="panel"
        open={[...errors, ...warnings].some(({ message }) => message.includes(' --'))}
      >
        <summary>{t('How to read the file')}</summary>
        <ReadingForm {...reading} />
      </details>
      {errors.length === 0 && changes && (
        <>
          <Grid
            label="Changes"
            columns={columns}
            page={{ items: changes.listed, nextCursor: null }}
          />
          {changes.listed.length < changes.created + changes.updated && (
            <p class="muted">
              {t('These are the first {count}.', { count: changes.listed.length })}
            </p>
          )}
        </>
      )}
    </>
  );
}
