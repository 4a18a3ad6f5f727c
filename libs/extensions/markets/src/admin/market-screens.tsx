import { createHash } from 'node:crypto';
import { MortiseError } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import { DEFAULT_MARKET } from '@mortise/product';
import {
  Form,
  type AdminScreens,
  type AdminVisit,
  type Answer,
  type Permission,
} from '@mortise/web-kit';
import type { StoredMarket } from '../market/market-store.js';
import type { Markets } from '../market/markets.js';
import { themesAmong, type OwnSettings, type OwnSettingsNeeds } from '../market/own-settings.js';
import { PERMISSION } from '../permission.js';
import { invalidMarket, marketNotFound } from '../refusal.js';
import { MarketFields, marketIn } from './market-form.js';
import { MarketList, Removal, RuleExample } from './market-pages.js';
import { MARKETS_PATH, NEW_PATH, pathTo, pricesPathOf } from './paths.js';

const SETTINGS_PERMISSION = 'settings.edit';

interface ScreenNeeds extends OwnSettingsNeeds {
  readonly markets: Markets;
  readonly money: MoneySettings;
  readonly permissions: readonly Permission[];
}

/** These are not `records`, which save inside a transaction: lists and settings follow a market after its commit. */
export function createMarketScreens(needs: ScreenNeeds): AdminScreens {
  const { markets, money, offered } = needs;
  // The screens for settings declare this permission, so without it there are none to link to.
  const keepsSettings =
    needs.settings && needs.permissions.some(({ id }) => id === SETTINGS_PERMISSION);
  const themes = themesAmong(offered);

  const withSettings = async (market: StoredMarket): Promise<StoredMarket & OwnSettings> => ({
    ...market,
    ...(await markets.settingsOf(market.id)),
  });
  const versionOf = (market: object | undefined): string =>
    createHash('sha256')
      .update(JSON.stringify([market]))
      .digest('base64url');

  async function show({ params, staff, view: { t, refused } }: AdminVisit): Promise<Answer> {
    const market = params.has('id')
      ? await withSettings(await markets.get(params.raw('id')))
      : undefined;
    const other = market?.id === DEFAULT_MARKET ? undefined : market;
    // A form that is shown again keeps its old version, unless its editor has just been told of the change.
    const keepsVersion = refused?.form.has('version') && refused.problem.code !== 'edit-conflict';
    const version = refused && keepsVersion ? refused.form.text('version') : versionOf(market);
    return {
      title: market?.name ?? t('New {thing}', { thing: t('market') }),
      body: (
        <>
          {other && (
            <p class="actions">
              <a href={pricesPathOf(other.id)}>{t('Price list')}</a>
              <a href={`/?market=${other.id}`}>{t('See it in the shop')}</a>
              {keepsSettings && staff.can(SETTINGS_PERMISSION) && (
                <a href={`/admin/setup/markets/${other.id}`}>{t('All settings of this market')}</a>
              )}
            </p>
          )}
          <Form class="panel" action={market ? pathTo(market.id) : NEW_PATH} hidden={{ version }}>
            <MarketFields
              market={market}
              shopCurrency={money.currency}
              themes={keepsSettings ? themes : undefined}
            />
            {other && <RuleExample market={other} />}
            <div class="actions">
              <button>{t('Save')}</button>
              <a href={MARKETS_PATH}>{t('Back to the markets')}</a>
            </div>
          </Form>
          {other && <Removal id={other.id} />}
        </>
      ),
    };
  }

  async function add({ form, view: { t } }: AdminVisit): Promise<Answer> {
    const { id, name } = await markets.save(form.text('id'), marketIn(form), (stored) => {
      if (stored) throw invalidMarket('id', 'Another market has this short name.');
    });
    return {
      redirect: pathTo(id),
      notice: t('Added the {thing} “{name}”.', { thing: t('market'), name }),
    };
  }

  async function change({ form, params, view: { t } }: AdminVisit): Promise<Answer> {
    const { id, name } = await markets.save(params.raw('id'), marketIn(form), async (stored) => {
      if (!stored) throw marketNotFound(params.raw('id'));
      if (versionOf(await withSettings(stored)) === form.text('version')) return;
      const message = t(
        'This market has changed since you opened it, so nothing was saved. Save again to overwrite that change.',
      );
      throw new MortiseError('conflict', 'edit-conflict', message);
    });
    return {
      redirect: pathTo(id),
      notice: t('Saved the {thing} “{name}”.', { thing: t('market'), name }),
    };
  }

  async function remove({ params, view: { t } }: AdminVisit): Promise<Answer> {
    const { id, name } = await markets.get(params.raw('id'));
    await markets.remove(id);
    return {
      redirect: MARKETS_PATH,
      notice: t('Removed the {thing} “{name}”.', { thing: t('market'), name }),
    };
  }

  return {
    register(admin) {
      admin.page(MARKETS_PATH, PERMISSION, async ({ view }) => ({
        title: view.t('Markets'),
        body: <MarketList all={await markets.list()} />,
      }));
      admin.page(NEW_PATH, PERMISSION, show);
      admin.action(NEW_PATH, PERMISSION, add, show);
      admin.page(pathTo(':id'), PERMISSION, show);
      admin.action(pathTo(':id'), PERMISSION, change, show);
      admin.action(`${pathTo(':id')}/remove`, PERMISSION, remove, show);
    },
  };
}
