import { dayOf } from '@mortise/modules';
import { currenciesOf } from '@mortise/money';
import {
  clientOf,
  cookieOf,
  withQuery,
  type AdminScreens,
  type AdminVisit,
  type Answer,
  type Page,
} from '@mortise/web-core';
import { AdjustmentForm, LedgerTable, adjustmentIn, amountIn } from '../ledger/ledger-views.js';
import { CARDS_PATH, CardFacts, CardForm, CardList } from './admin-views.js';
import { createCards, type CardsNeeds } from './cards.js';
import { tidyCode } from './code.js';

const [VIEW, EDIT] = ['gift-cards.view', 'gift-cards.edit'];

/** Carries a new code over the redirect to its card's page. A notice would put it in the log of changes. */
const NEW_CODE = 'mortise_new_card';

/** Makes the admin's screens for cards. */
export function createCardScreens(needs: CardsNeeds): AdminScreens {
  const cards = createCards(needs);
  const pathTo = (id: string): string => `${CARDS_PATH}/${id}`;

  async function showAll({ query, staff, view: { t } }: AdminVisit): Promise<Page> {
    const [cursor, lastFour] = [query.text('cursor'), query.text('lastFour')];
    const page = await cards.list({ limit: 50, cursor, lastFour });
    return {
      title: t('Gift cards'),
      body: (
        <>
          {staff.can(EDIT) && (
            <p>
              <a class="button" href={pathTo('-/new')}>
                {t('Issue a gift card')}
              </a>
            </p>
          )}
          <CardList page={page} today={dayOf(needs.clock)} />
        </>
      ),
    };
  }

  async function showOne({
    params,
    request,
    setCookie,
    staff,
    view: { t },
  }: AdminVisit): Promise<Page> {
    const card = await cards.get(params.text('id'));
    const carried = cookieOf(request, NEW_CODE);
    if (carried) setCookie(NEW_CODE, '', { path: pathTo(card.id) });
    return {
      title: t('Gift card ending in {lastFour}', { lastFour: card.lastFour }),
      body: (
        <>
          {carried?.endsWith(card.lastFour) && (
            <p class="notice">
              {t('The code is')} <code>{carried}</code>.{' '}
              {t('Copy it now, because it is not shown again.')}
            </p>
          )}
          <CardFacts card={card} today={dayOf(needs.clock)} />
          {staff.can(EDIT) && <CardForm card={card} />}
          <h2>{t('Ledger')}</h2>
          <LedgerTable entries={card.entries} currency={card.balance.currency} />
          {staff.can(EDIT) && (
            <AdjustmentForm action={`${pathTo(card.id)}/adjust`} balance={card.balance} />
          )}
        </>
      ),
    };
  }

  const showNew = async ({ view: { t } }: AdminVisit): Promise<Page> => ({
    title: t('New gift card'),
    body: <CardForm currencies={await currenciesOf(needs)} />,
  });

  async function find({ form, request }: AdminVisit): Promise<Answer> {
    const code = tidyCode(form.text('code'));
    if (code.length <= 4) return { redirect: withQuery(CARDS_PATH, { lastFour: code }) };
    return { redirect: pathTo((await cards.withCode(code, clientOf(request, needs.web))).id) };
  }

  async function issue({ form, setCookie, view }: AdminVisit): Promise<Answer> {
    const currency = form.text('currency') || needs.money.currency;
    const { card, code } = await cards.issue(
      {
        amount: amountIn(form, currency),
        currency,
        expiresOn: form.text('expiresOn') || null,
        note: form.text('note'),
      },
      form.text('issueKey'),
    );
    setCookie(NEW_CODE, code, { seconds: 60, path: pathTo(card.id) });
    const notice = view.t('Issued the gift card ending in {lastFour} for {amount}.', {
      lastFour: card.lastFour,
      amount: view.money(card.balance),
    });
    return { redirect: pathTo(card.id), notice };
  }

  async function change({ form, params, view }: AdminVisit): Promise<Answer> {
    const { id, lastFour } = await cards.get(params.text('id'));
    // Only what the editor changed is saved, so an old form cannot enable a card or undo a refund's extension.
    const [expiresOn, disabled] = [form.text('expiresOn'), form.flag('disabled')];
    await cards.change(id, {
      note: form.text('note'),
      ...(expiresOn !== form.text('seenExpiresOn') && { expiresOn: expiresOn || null }),
      ...(disabled !== form.flag('seenDisabled') && { disabled }),
    });
    return {
      redirect: pathTo(id),
      notice: view.t('Saved the gift card ending in {lastFour}.', { lastFour }),
    };
  }

  async function adjust({ form, params, view }: AdminVisit): Promise<Answer> {
    const { id, lastFour, balance } = await cards.get(params.text('id'));
    const adjustment = adjustmentIn(form, balance.currency);
    await cards.adjust(id, adjustment);
    const by = view.money({ ...balance, amount: adjustment.amount });
    return {
      redirect: pathTo(id),
      notice: view.t('Changed the gift card ending in {lastFour} by {by}.', { lastFour, by }),
    };
  }

  return {
    register(admin) {
      admin.page(CARDS_PATH, VIEW, showAll);
      admin.action(pathTo('-/find'), VIEW, find, showAll);
      admin.page(pathTo('-/new'), EDIT, showNew);
      admin.action(pathTo('-/new'), EDIT, issue, showNew);
      admin.page(pathTo(':id'), VIEW, showOne);
      admin.action(pathTo(':id'), EDIT, change, showOne);
      admin.action(pathTo(':id/adjust'), EDIT, adjust, showOne);
    },
  };
}
