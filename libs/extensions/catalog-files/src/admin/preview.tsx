import { Field, Form, Grid, Select, type Column, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { ImportReport } from '../catalog-import.js';
import type { Change } from '../changes.js';

const columns: readonly Column<Change>[] = [
  { label: 'Product', value: ({ name }) => name },
  { label: 'Change', value: ({ isNew, details }) => (isNew ? 'new' : details.join('; ')) },
];

const choices = (...values: readonly string[]): (readonly [string, string])[] => [
  ['', 'As the file says'],
  ...values.map((value) => [value, value] as const),
];

export function Preview(
  { report, query }: { readonly report: ImportReport; readonly query: Input },
  { address }: View,
): VNode {
  const { errors, warnings, changes, format } = report;
  return (
    <>
      {errors.length > 0 || !changes ? (
        <div class="alert" role="alert">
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
        <form>
          <div class="fields">
            <Select
              name="decimalMark"
              label="Decimal mark"
              value={query.text('decimalMark')}
              options={choices('point', 'comma')}
            />
            <Select
              name="weightUnit"
              label="Weight unit"
              value={query.text('weightUnit')}
              options={choices('g', 'kg', 'lb', 'oz')}
            />
            <Field
              name="encoding"
              label="Encoding"
              value={query.text('encoding')}
              hint="Such as windows-1250."
            />
            <Field
              name="imageBase"
              type="url"
              label="Image base"
              value={query.text('imageBase')}
              hint="Goes before addresses with no host."
            />
          </div>
          <button class="quiet">Read it again</button>
        </form>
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
