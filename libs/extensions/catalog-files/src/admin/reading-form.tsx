import { Field, Select, type Input, type View } from '@mortise/web-kit';
import type { VNode } from 'preact';
import type { CatalogFormat } from '../catalog-format.js';
import type { ImportReport } from '../catalog-import.js';
import { magento } from '../formats/magento.js';

/** Each choice goes into the page's address, which has only so much room. */
const MOST_COLUMNS_OFFERED = 300;

export interface ReadingProps {
  readonly report: ImportReport;
  readonly query: Input;
  readonly formats: readonly CatalogFormat[];
}

/** Lets the merchant say what the file does not, and shows the preview again. */
export function ReadingForm({ report, query, formats }: ReadingProps, { t }: View): VNode {
  const choices = (...values: readonly string[]): (readonly [string, string])[] => [
    ['', t('As the file says')],
    ...values.map((value) => [value, t(value)] as const),
  ];
  const name = report.format ?? query.text('format');
  const { fields = [] } = formats.find((one) => one.name === name) ?? formats.at(-1) ?? {};
  const mapped = query.all('column');
  return (
    <form>
      <div class="fields">
        <Select
          name="format"
          label={t('Format')}
          value={query.text('format')}
          options={choices(...formats.map((one) => one.name))}
        />
        <Select
          name="decimalMark"
          label={t('Decimal mark')}
          value={query.text('decimalMark')}
          options={choices('point', 'comma')}
        />
        <Select
          name="weightUnit"
          label={t('Weight unit')}
          value={query.text('weightUnit')}
          options={choices('g', 'kg', 'lb', 'oz')}
        />
        <Field
          name="encoding"
          label={t('Encoding')}
          value={query.text('encoding')}
          hint={t('Such as windows-1250.')}
        />
        <Field
          name="imageBase"
          type="url"
          label={t('Image base')}
          value={query.text('imageBase')}
          hint={t('Goes before addresses with no host.')}
        />
        {(name === magento.name || query.text('storeViews') !== '') && (
          <Field
            name="storeViews"
            label={t('Store views')}
            value={query.text('storeViews')}
            hint={t('The language of each, such as alpine=de, nordic=sv.')}
          />
        )}
      </div>
      {report.columns && (
        <fieldset>
          <legend>{t('Columns')}</legend>
          <div class="fields">
            {report.columns.slice(0, MOST_COLUMNS_OFFERED).map(({ header, field }, index) => {
              const prefix = `#${index + 1}=`;
              const chosen = mapped.find((pair) => pair.startsWith(prefix));
              return (
                <div class="field">
                  <label for={`column-${index}`}>
                    {header.slice(0, 100) || t('Column {number}', { number: index + 1 })}
                  </label>
                  <select id={`column-${index}`} name="column">
                    <option value="">
                      {chosen
                        ? t('As the file says')
                        : field
                          ? t('Read as {what}', { what: t(labelOf(field)) })
                          : t('Not read')}
                    </option>
                    {['ignore', ...fields].map((one) => (
                      <option value={prefix + one} selected={prefix + one === chosen}>
                        {t(labelOf(one))}
                      </option>
                    ))}
                  </select>
                </div>
              );
            })}
          </div>
        </fieldset>
      )}
      <button class="quiet">{t('Read it again')}</button>
    </form>
  );
}

/** `option 1 name` for `option1Name`. */
function labelOf(field: string): string {
  return field === 'quantity'
    ? 'stock'
    : field.replace(/[A-Z]|(?<![\d ])\d+/g, ' $&').toLowerCase();
}
