import { MortiseError } from '@mortise/modules';
import type { MarketDirectory } from '@mortise/product';
import { Form, type AdminScreens, type AdminVisit, type Page } from '@mortise/web-core';
import { createMarks } from '../checklist/marks.js';
import { CURRENCY, objectionAmong } from '../saving/currency.js';
import { currentSettings, saveSettings, type SavingNeeds } from '../saving/save.js';
import { PATH, PERMISSION, sectionsOf, type Section } from '../sections.js';
import { MarketLinks } from './market-screens.js';
import { readEdit } from './read-edit.js';
import { FixedSetting, SettingField } from './setting-field.js';
import { lockOf, noticeOf, withChoices, type FormNeeds } from './settings-page.js';

interface ScreensNeeds extends SavingNeeds, FormNeeds {
  readonly markets: MarketDirectory | undefined;
}

interface Opened {
  readonly sections: readonly Section[];
  readonly section: Section;
  readonly currency: string;
}

export function createSettingsScreens(needs: ScreensNeeds): AdminScreens {
  const marks = createMarks(needs.database);
  const uploads = new WeakMap<object, Map<string, string>>();

  async function open({ params }: AdminVisit): Promise<Opened> {
    const settings = withChoices(await currentSettings(needs), needs.offered);
    const sections = sectionsOf(settings);
    const section = sections.find(({ slug }) => slug === params.text('section'));
    if (!section)
      throw new MortiseError('not-found', 'record-not-found', 'There are no such settings.');
    const currency = String(settings.find(({ name }) => name === CURRENCY)?.value);
    return { sections, section, currency };
  }

  async function show(visit: AdminVisit): Promise<Page> {
    const { sections, section, currency } = await open(visit);
    const { t } = visit.view;
    const hasCurrency = section.settings.some(({ name }) => name === CURRENCY);
    const objection = hasCurrency ? await objectionAmong(needs.holders) : undefined;
    const fields = section.settings.map((setting) => {
      const reason =
        lockOf(setting, visit.view) ?? (setting.name === CURRENCY && objection && t(objection));
      const uploaded = uploads.get(visit.request)?.get(setting.name);
      return reason ? (
        <FixedSetting {...{ setting, currency, reason }} />
      ) : (
        <SettingField {...{ setting, currency, uploaded }} />
      );
    });
    const hasScoped = section.settings.some(({ scoped }) => scoped === true);
    const [, ...markets] = (hasScoped ? await needs.markets?.list() : undefined) ?? [];
    return {
      title: t('Settings: {section}', { section: t(section.title) }),
      body: (
        <>
          <nav class="toolbar" aria-label={t('Sections of the settings')}>
            {sections.map(({ slug, title }) => (
              <a
                class={slug === section.slug ? 'button' : 'button quiet'}
                aria-current={slug === section.slug ? 'page' : undefined}
                href={`${PATH}/${slug}`}
              >
                {t(title)}
              </a>
            ))}
          </nav>
          <MarketLinks markets={markets} />
          <Form
            class="panel column"
            action={`${PATH}/${section.slug}`}
            upload={section.settings.some(({ editable }) => editable.input === 'picture')}
          >
            {fields}
            <button>{t('Save')}</button>
          </Form>
        </>
      ),
    };
  }

  return {
    register(admin) {
      admin.page(PATH, PERMISSION, () => ({ redirect: `${PATH}/shop` }));
      admin.page(`${PATH}/:section`, PERMISSION, show);
      admin.action(
        `${PATH}/:section`,
        PERMISSION,
        async (visit) => {
          const { section, currency } = await open(visit);
          const uploaded = new Map<string, string>();
          uploads.set(visit.request, uploaded);
          const surroundings = { currency, pictures: needs.pictures, uploaded };
          const edit = await readEdit(visit, section.settings, surroundings);
          const changed = await saveSettings(needs, edit);
          await marks.add(`saved ${section.slug}`);
          return {
            redirect: `${PATH}/${encodeURIComponent(section.slug)}`,
            notice: noticeOf(changed, currency, visit.view),
          };
        },
        show,
      );
    },
  };
}
