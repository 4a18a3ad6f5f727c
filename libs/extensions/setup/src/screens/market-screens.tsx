import { MortiseError, type SettingReport } from '@mortise/modules';
import { marketNamed, type Market, type MarketDirectory } from '@mortise/product';
import {
  Check,
  Form,
  type AdminScreens,
  type AdminVisit,
  type Page,
  type View,
} from '@mortise/web-core';
import type { VNode } from 'preact';
import { CURRENCY } from '../saving/currency.js';
import { asSeenIn, reportIn, saveIn, scopedIn, type ScopeNeeds } from '../saving/in-scope.js';
import { PATH, PERMISSION, sectionsOf, type EditableSetting } from '../sections.js';
import { wordsOf } from './field-text.js';
import { readOwnEdit } from './read-edit.js';
import { FixedSetting, SettingField } from './setting-field.js';
import { lockOf, noticeOf, withChoices, type FormNeeds } from './settings-page.js';

interface MarketScreensNeeds extends ScopeNeeds, FormNeeds {
  readonly markets: MarketDirectory | undefined;
}

interface Opened {
  readonly market: Market;
  readonly settings: readonly EditableSetting[];
  readonly currency: string;
}

const pathOf = ({ id }: Market): string => `${PATH}/markets/${encodeURIComponent(id)}`;

/** One page for each market, with the settings in which it may differ from the shop. */
export function createMarketScreens(needs: MarketScreensNeeds): AdminScreens {
  const uploads = new WeakMap<object, Map<string, string>>();
  const offered = (report: readonly SettingReport[]): EditableSetting[] =>
    withChoices(scopedIn(report), needs.offered);

  async function open({ params }: AdminVisit): Promise<Opened | undefined> {
    const market = await marketNamed(params.text('market'), needs.markets).catch(
      (error: unknown) => {
        throw MortiseError.is(error) && error.code === 'unknown-market'
          ? new MortiseError('not-found', error.code, error.message)
          : error;
      },
    );
    if (!market) return undefined;
    const report = await reportIn(needs, market.id);
    return { market, settings: offered(report).map(asSeenIn), currency: currencyIn(report) };
  }

  async function show(visit: AdminVisit): Promise<Page | { redirect: string }> {
    const opened = await open(visit);
    if (!opened) return { redirect: PATH };
    const { market, settings, currency } = opened;
    const { view } = visit;
    const report = needs.running.report(await needs.store.read());
    const ofShop = offered(report);
    const field = (setting: EditableSetting): VNode => {
      const reason = lockOf(setting, view);
      if (reason) return <FixedSetting {...{ setting, currency, reason }} />;
      const shops = ofShop.find(({ name }) => name === setting.name) ?? setting;
      const uploaded = uploads.get(visit.request)?.get(setting.name);
      return (
        <div role="group" aria-label={view.t(setting.editable.label)}>
          <SettingField {...{ setting, currency, uploaded }} />
          <Inheritance setting={setting} shops={wordsOf(shops, currencyIn(report), view)} />
          <hr />
        </div>
      );
    };
    return {
      title: view.t('Settings: {section}', { section: market.name }),
      body: (
        <>
          <p>
            {view.t('This market follows the shop wherever it has no value of its own.')}{' '}
            <a href={PATH}>{view.t('Shop settings')}</a>
          </p>
          <Form
            class="panel column"
            action={pathOf(market)}
            upload={settings.some(({ editable }) => editable.input === 'picture')}
          >
            {sectionsOf(settings).map((section) => (
              <>
                <h2>{view.t(section.title)}</h2>
                {section.settings.map(field)}
              </>
            ))}
            <button>{view.t('Save')}</button>
          </Form>
        </>
      ),
    };
  }

  return {
    register(admin) {
      admin.page(`${PATH}/markets/:market`, PERMISSION, show);
      admin.action(
        `${PATH}/markets/:market`,
        PERMISSION,
        async (visit) => {
          const opened = await open(visit);
          if (!opened) return { redirect: PATH };
          const { market, settings, currency } = opened;
          const uploaded = new Map<string, string>();
          uploads.set(visit.request, uploaded);
          const surroundings = { currency, pictures: needs.pictures, uploaded };
          const edit = await readOwnEdit(visit, settings, surroundings);
          const changed = withChoices(await saveIn(needs, market.id, edit), needs.offered);
          return { redirect: pathOf(market), notice: noticeOf(changed, currency, visit.view) };
        },
        show,
      );
    },
  };
}

/** Links from the shop's settings to each market's. */
export function MarketLinks(
  { markets }: { readonly markets: readonly Market[] },
  { t }: View,
): VNode | null {
  return markets.length === 0 ? null : (
    <p>
      {t('Settings of one market:')}{' '}
      {markets.map((market, index) => (
        <>
          {index > 0 && ', '}
          <a href={pathOf(market)}>{market.name}</a>
        </>
      ))}
    </p>
  );
}

interface InheritanceProps {
  readonly setting: EditableSetting;
  /** The shop's value, in words. */
  readonly shops: string;
}

/** Says whose a value is, with a box that makes it the market's own or gives it back. */
function Inheritance({ setting, shops }: InheritanceProps, { t, refused }: View): VNode {
  const { name, scope, isWithheld } = setting;
  const wasOwn = refused?.form.raw(`${name}:was-own`) ?? (scope === undefined ? '' : 'on');
  return (
    <>
      <input type="hidden" name={`${name}:was-own`} value={wasOwn} />
      <Check
        name={`${name}:own`}
        label={t("This market's own value")}
        checked={scope !== undefined}
      />
      <small class="muted">
        {scope !== undefined
          ? t('The shop has: {value}', { value: shops })
          : isWithheld
            ? t('Not inherited, because it does not fit this market: {value}', { value: shops })
            : t('Inherited from the shop: {value}', { value: shops })}
      </small>
    </>
  );
}

function currencyIn(report: readonly SettingReport[]): string {
  return String(report.find(({ name }) => name === CURRENCY)?.value);
}
