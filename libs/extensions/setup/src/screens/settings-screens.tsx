import { MortiseError } from '@mortise/modules';
import {
  Form,
  type AdminScreens,
  type AdminVisit,
  type Page,
  type Pictures,
  type SettingChoices,
  type View,
} from '@mortise/web-core';
import { createMarks } from '../checklist/marks.js';
import { CURRENCY, objectionAmong } from '../saving/currency.js';
import { currentSettings, saveSettings, type SavingNeeds } from '../saving/save.js';
import { PATH, PERMISSION, sectionsOf, type EditableSetting, type Section } from '../sections.js';
import { wordsOf } from './field-text.js';
import { readEdit } from './read-edit.js';
import { FixedSetting, SettingField } from './setting-field.js';

const LONGEST_LOGGED = 60;

interface ScreensNeeds extends SavingNeeds {
  readonly pictures: Pictures | undefined;
  readonly offered: readonly SettingChoices[];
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
    const settings = (await currentSettings(needs)).map((one) => {
      const choices = needs.offered.find(({ setting }) => setting === one.name)?.choices;
      return choices ? { ...one, editable: { ...one.editable, choices } } : one;
    });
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

function lockOf({ source, env, name }: EditableSetting, { t }: View): string | undefined {
  if (source === 'environment') return t('Set by the environment variable {name}.', { name: env });
  if (source === 'file') return t('Set as {name} in the configuration file.', { name });
  return source === 'override' ? t('Set by the program that starts the shop.') : undefined;
}

/** It names each new value, because it also goes in the log of changes. */
function noticeOf(changed: readonly EditableSetting[], currency: string, view: View): string {
  const changes = changed.map((one) => {
    const words = Array.from(wordsOf(one, currency, view).replace(/\s+/g, ' '));
    const rest = words.length > LONGEST_LOGGED ? '…' : '';
    return `${view.t(one.editable.label)}: ${words.slice(0, LONGEST_LOGGED).join('')}${rest}`;
  });
  return view.t('Saved the settings. {changes}', { changes: changes.join('; ') }).trim();
}
