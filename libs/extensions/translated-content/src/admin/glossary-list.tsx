import type { Glossary } from '@mortise/product';
import { Form, Pager, gridPageOf, type AdminVisit, type Answer, type Page } from '@mortise/web-kit';
import type { EditingNeeds } from '../editing.js';
import { GlossaryFields, saveEntries } from './glossary-fields.js';
import { allFilters, allOptions, categoriesOf, type Original } from './originals.js';
import { NothingListed, languageIn, sectionPage, showsAll, type Section } from './sections.js';

type GlossarySection = Exclude<Section, 'products'>;

const sources = { categories: categoriesOf, options: allOptions, filters: allFilters };

function kindOf(section: GlossarySection): keyof Glossary {
  return section === 'categories' ? 'categories' : 'terms';
}

export async function glossaryPage(
  { catalog, editor, texts }: EditingNeeds,
  visit: AdminVisit,
  section: GlossarySection,
): Promise<Page> {
  const { query, view, form } = visit;
  const { t } = view;
  const language = languageIn(visit);
  const stated = (await editor.glossaryStatedIn(language))[kindOf(section)];
  const shown = (await texts.glossaryOf(language))[kindOf(section)];
  const all = await sources[section](catalog, view);
  const { page } = gridPageOf<Original>(
    all.filter(({ key }) => showsAll(query) || !shown.has(key)),
    [
      { label: 'Original', value: ({ text, caption }) => `${caption} ${text}` },
      { label: 'Translations', value: ({ key }) => shown.get(key) ?? '' },
    ],
    query,
  );
  // A refused form keeps its entries, even one that someone else has translated since.
  const sent = new Set(form.all('entry'));
  const originals = view.refused ? all.filter(({ key }) => sent.has(key)) : page.items;
  return sectionPage(
    visit,
    section,
    <>
      {originals.length === 0 ? (
        <NothingListed query={query} />
      ) : (
        <Form class="panel" action={view.address}>
          <GlossaryFields originals={originals} stated={stated} shown={shown} />
          <button>{t('Save')}</button>
        </Form>
      )}
      <Pager nextCursor={page.nextCursor} />
    </>,
  );
}

export async function saveGlossary(
  { editor }: EditingNeeds,
  visit: AdminVisit,
  section: GlossarySection,
): Promise<Answer> {
  const { form, view } = visit;
  const language = languageIn(visit);
  await editor.together(() => saveEntries(editor, language, kindOf(section), form));
  return { redirect: view.address, notice: view.t('The translations are saved.') };
}
