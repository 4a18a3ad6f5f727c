import { Form, Grid, type Column, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { Change } from '../changes.js';
import { ReadingForm, type ReadingProps } from './reading-form.js';

const columns: readonly Column<Change>[] = [
  { label: 'Product', value: ({ name }) => name },
  { label: 'Change', value: ({ isNew, details }) => (isNew ? 'new' : details.join('; ')) },
];

export function Preview(reading: ReadingProps, { address }: View): VNode {
  const { errors, warnings, changes, format } = reading.report;
  return (
    <>
      {errors.length > 0 || !changes ? (
        <div class="alert" role="alert">
          {format !== undefined && `Read as ${format}. `}
          Nothing can be imported until these are put right.{' '}
          <a href="/admin/import">Upload another file</a>
          <ul>
            {errors.map(({ message }) => (
              <li>{message}</li>
            ))}
          </ul>
        </div>
      ) : (
        <Form class="panel" action={address}>
          <p>
            Read as {format}:{' '}
            <strong>
              {changes.created} new, {changes.updated} changed, {changes.unchanged} unchanged.
            </strong>{' '}
            Nothing has been written yet.
          </p>
          <button>Import now</button>
        </Form>
      )}
      {warnings.length > 0 && (
        <details class="panel" open={warnings.length <= 5}>
          <summary>Warnings ({warnings.length})</summary>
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
        <summary>How to read the file</summary>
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
            <p class="muted">These are the first {changes.listed.length}.</p>
          )}
        </>
      )}
    </>
  );
}
