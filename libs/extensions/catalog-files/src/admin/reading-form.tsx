import { Field, Select, type Input } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { CatalogFormat } from '../catalog-format.js';
import type { ImportReport } from '../catalog-import.js';

/** Each choice goes into the page's address, which has only so much room. */
const MOST_COLUMNS_OFFERED = 300;

export interface ReadingProps {
  readonly report: ImportReport;
  readonly query: Input;
  readonly formats: readonly CatalogFormat[];
}

const choices = (...values: readonly string[]): (readonly [string, string])[] => [
  ['', 'As the file says'],
  ...values.map((value) => [value, value] as const),
];

/** Lets the merchant say what the file does not, and shows the preview again. */
export function ReadingForm({ report, query, formats }: ReadingProps): VNode {
  const name = report.format ?? query.text('format');
  const { fields = [] } = formats.find((one) => one.name === name) ?? formats.at(-1) ?? {};
  const mapped = query.all('column');
  return (
    <form>
      <div class="fields">
        <Select
          name="format"
          label="Format"
          value={query.text('format')}
          options={choices(...formats.map((one) => one.name))}
        />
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
      {report.columns && (
        <fieldset>
          <legend>Columns</legend>
          <div class="fields">
            {report.columns.slice(0, MOST_COLUMNS_OFFERED).map(({ header, field }, index) => {
              const prefix = `#${index + 1}=`;
              const chosen = mapped.find((pair) => pair.startsWith(prefix));
              return (
                <div class="field">
                  <label for={`column-${index}`}>
                    {header.slice(0, 100) || `Column ${index + 1}`}
                  </label>
                  <select id={`column-${index}`} name="column">
                    <option value="">
                      {chosen
                        ? 'As the file says'
                        : field
                          ? `Read as ${labelOf(field)}`
                          : 'Not read'}
                    </option>
                    {['ignore', ...fields].map((one) => (
                      <option value={prefix + one} selected={prefix + one === chosen}>
                        {labelOf(one)}
                      </option>
                    ))}
                  </select>
                </div>
              );
            })}
          </div>
        </fieldset>
      )}
      <button class="quiet">Read it again</button>
    </form>
  );
}

/** `option 1 name` for `option1Name`. */
function labelOf(field: string): string {
  return field === 'quantity'
    ? 'stock'
    : field.replace(/[A-Z]|(?<![\d ])\d+/g, ' $&').toLowerCase();
}
