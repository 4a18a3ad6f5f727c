import { dayOf } from '@mortise/modules';
import {
  Fact,
  Field,
  Form,
  clientOf,
  slots,
  type Page,
  type Pages,
  type SlotContent,
  type View,
} from '@mortise/web-core';
import type { VNode } from 'preact';
import type { LedgerNeeds } from '../ledger/ledger.js';
import { createCardStore } from './card-store.js';
import { refusalOf } from './card.js';
import { createCards, type CardsNeeds } from './cards.js';

const PATH = '/gift-cards/balance';

function pageWith({ t }: View, answer?: VNode): Page {
  return {
    title: t('Gift card balance'),
    body: (
      <section class="narrow">
        <h1>{t('Gift card balance')}</h1>
        {answer}
        <Form action={PATH}>
          <Field name="code" type="secret" label={t('Gift card code')} required />
          <button>{t('Check the balance')}</button>
        </Form>
      </section>
    ),
  };
}

/** Makes the page on which a shopper checks a balance. */
export function createBalancePage(needs: CardsNeeds): Pages {
  const cards = createCards(needs);
  return {
    register(site) {
      site.page(PATH, ({ view }) => pageWith(view));
      site.action(
        PATH,
        async ({ form, request, view }) => {
          const { t, money, day } = view;
          const card = await cards.withCode(form.text('code'), clientOf(request, needs.web));
          const refusal = refusalOf(card, dayOf(needs.clock), card.balance.currency);
          return pageWith(
            view,
            <div role="status">
              <dl class="facts">
                <Fact label={t('Gift card ending in {last}', { last: card.lastFour })}>
                  {money(card.balance)}
                </Fact>
                {card.expiresOn && <Fact label={t('Valid until')}>{day(card.expiresOn)}</Fact>}
              </dl>
              {refusal && <p class="fault">{t(refusal.message)}</p>}
            </div>,
          );
        },
        ({ view }) => pageWith(view),
      );
    },
  };
}

/** Links to that page from the footer, once a card exists. */
export function createFooterLink({ database, clock }: LedgerNeeds): SlotContent {
  const store = createCardStore(database);
  let [hasCards, askAgainAt] = [false, 0];
  return {
    slot: slots.footer.name,
    async render(_props, { t }) {
      // The footer is on every page, so a shop without cards asks only once a minute.
      if (!hasCards && clock.now().getTime() >= askAgainAt) {
        askAgainAt = clock.now().getTime() + 60_000;
        hasCards = await store.hasAny();
      }
      return hasCards && <a href={PATH}>{t('Gift card balance')}</a>;
    },
  };
}
