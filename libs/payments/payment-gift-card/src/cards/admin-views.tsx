import { randomId } from '@mortise/database';
import {
  Check,
  CurrencyField,
  Fact,
  Field,
  Form,
  Grid,
  Pager,
  type GridPage,
  type View,
} from '@mortise/web-core';
import type { VNode } from 'preact';
import { statusOf, type Card } from './card.js';

/** Where the admin lists cards. */
export const CARDS_PATH = '/admin/gift-cards';

interface ListProps {
  readonly page: GridPage<Card>;
  readonly today: string;
}

/** A page of cards, under a search that posts, so that a code never stands in an address. */
export function CardList({ page, today }: ListProps, { t }: View): VNode {
  return (
    <>
      <Form class="panel" action={`${CARDS_PATH}/-/find`}>
        <Field name="code" type="secret" label={t('Code, or its last four characters')} required />
        <button class="quiet">{t('Find')}</button>
      </Form>
      <Grid<Card>
        label="Gift cards"
        page={page}
        columns={[
          {
            label: 'Card',
            cell: ({ id, lastFour }) => (
              <a href={`${CARDS_PATH}/${id}`}>{t('Ending in {lastFour}', { lastFour })}</a>
            ),
          },
          { label: 'Issued', cell: ({ issuedAt }, view) => view.day(issuedAt) },
          { label: 'Status', value: (card) => t(statusOf(card, today)) },
          { label: 'Note', value: ({ note }) => note },
          { label: 'Balance', numeric: true, cell: ({ balance }, view) => view.money(balance) },
        ]}
      />
      <Pager nextCursor={page.nextCursor} />
    </>
  );
}

/** Where a card stands. */
export function CardFacts(
  { card, today }: { readonly card: Card; readonly today: string },
  { money, day, t }: View,
): VNode {
  return (
    <dl class="facts panel">
      <Fact label={t('Balance')}>{money(card.balance)}</Fact>
      <Fact label={t('Status')}>{t(statusOf(card, today))}</Fact>
      <Fact label={t('Last day')}>{card.expiresOn ? day(card.expiresOn) : t('None')}</Fact>
      {card.note && <Fact label={t('Note')}>{card.note}</Fact>}
    </dl>
  );
}

/** The form that issues one card, however often it is sent, or with a card the one that changes its terms. */
export function CardForm(
  { card, currencies = [] }: { readonly card?: Card; readonly currencies?: readonly string[] },
  { t }: View,
): VNode {
  return (
    <Form
      class="panel"
      action={`${CARDS_PATH}/${card?.id ?? '-/new'}`}
      hidden={
        card
          ? { seenExpiresOn: card.expiresOn ?? '', seenDisabled: card.disabled ? 'on' : '' }
          : { issueKey: randomId('issue') }
      }
    >
      <div class="fields">
        {!card && <Field name="amount" type="decimal" label={t('Amount')} required />}
        <CurrencyField currencies={currencies} />
        <Field
          name="expiresOn"
          type="date"
          label={t('Last day')}
          value={card?.expiresOn}
          hint={t('Empty is for ever.')}
        />
        <Field name="note" label={t('Note')} value={card?.note} hint={t('For staff only.')} />
      </div>
      {card && <Check name="disabled" label={t('Disabled')} checked={card.disabled} />}
      <button>{card ? t('Save') : t('Issue')}</button>
    </Form>
  );
}
