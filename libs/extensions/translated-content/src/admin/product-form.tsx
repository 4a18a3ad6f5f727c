import {
  Form,
  TranslationField,
  changedTranslations,
  editableDescription,
  languageName,
  typedDescription,
  withQuery,
  type AdminVisit,
  type Answer,
  type EditableDescription,
  type Page,
} from '@mortise/web-kit';
import { productAt, type EditingNeeds } from '../editing.js';
import { noText, type StatedText } from '../stated-text.js';
import { GlossaryFields, fallbackHint, saveEntries } from './glossary-fields.js';
import { optionsOf } from './originals.js';
import { languageIn, pathOf } from './sections.js';

export async function productPage(
  { catalog, editor, texts }: EditingNeeds,
  visit: AdminVisit,
): Promise<Page> {
  const { view, params } = visit;
  const { t } = view;
  const language = languageIn(visit);
  const product = await productAt(catalog, params.raw('handle'));
  const stored = (await editor.storedIn(language, [product.handle])).get(product.handle) ?? noText;
  const shown = (await texts.textsOf([product.handle], language)).get(product.handle);
  const description = await descriptionOf(stored, visit);
  const isHtml = description.format === 'html';
  const original = await editableDescription(product, isHtml);
  const options = optionsOf(product, view);
  const { terms: stated } = await editor.glossaryStatedIn(language);
  const { terms } = await texts.glossaryOf(language);
  return {
    title: `${product.name} · ${languageName(language, view.locale)}`,
    body: (
      <Form class="panel" action={view.address} hidden={{ descriptionFormat: description.format }}>
        <p class="muted">{t('Shoppers see the original wherever a translation is empty.')}</p>
        <TranslationField
          name="name"
          label={t('Name')}
          original={product.name}
          value={stored.name}
          hint={stored.name === '' ? fallbackHint(shown?.name, view) : undefined}
        />
        <div class="description">
          <TranslationField
            name="description"
            type="lines"
            label={isHtml ? t('Description (HTML)') : t('Description')}
            original={original.text}
            value={description.text}
            hint={
              isHtml
                ? undefined
                : t(
                    'An empty line begins a paragraph, and “- ” an item of a list. Write **bold** and [a link](https://example.com).',
                  )
            }
          />
        </div>
        {(description.isSimplified || original.isSimplified) && (
          <p class="muted">
            {t(
              'It has formatting that plain text cannot hold. That stays unless you change the text.',
            )}{' '}
            <a href={withQuery(view.address, { description: 'html' })}>{t('Open it as HTML')}</a>
          </p>
        )}
        {options.length > 0 && (
          <>
            <h2>{t('Options')}</h2>
            <p class="muted">{t('These are translated once, for all products that have them.')}</p>
            <GlossaryFields originals={options} stated={stated} shown={terms} />
          </>
        )}
        <div class="actions">
          <button>{t('Save')}</button>
          <a href={wayBack(visit)}>{t('Back')}</a>
        </div>
      </Form>
    ),
  };
}

export async function saveProduct(
  { catalog, editor }: EditingNeeds,
  visit: AdminVisit,
): Promise<Answer> {
  const { form, params, view } = visit;
  const language = languageIn(visit);
  const format = form.text('descriptionFormat') === 'html' ? 'html' : 'text';
  const typed = await typedDescription(form.text('description'), format);
  const name = await editor.together(async () => {
    const product = await productAt(catalog, params.raw('handle'));
    const stored =
      (await editor.storedIn(language, [product.handle])).get(product.handle) ?? noText;
    const description = (await descriptionOf(stored, visit)).text;
    const changed = changedTranslations(
      form,
      new Map(Object.entries({ name: stored.name, description })),
    );
    const change = { name: changed.get('name'), ...(changed.has('description') && typed) };
    await editor.state(language, new Map([[product.handle, change]]));
    await saveEntries(editor, language, 'terms', form);
    return product.name;
  });
  return {
    redirect: wayBack(visit),
    notice: view.t('The translation of “{name}” is saved.', { name }),
  };
}

function descriptionOf(
  { descriptionHtml, descriptionSource }: StatedText,
  { form, query }: AdminVisit,
): Promise<EditableDescription> {
  const wantsHtml = (form.text('descriptionFormat') || query.text('description')) === 'html';
  return editableDescription(
    { descriptionHtml, ...(descriptionSource && { descriptionSource }) },
    wantsHtml,
  );
}

/** The form is reached from a list or from the product's own screen. */
function wayBack(visit: AdminVisit): string {
  const back = visit.query.text('back');
  return back.startsWith('/admin/') ? back : pathOf(languageIn(visit), 'products');
}
