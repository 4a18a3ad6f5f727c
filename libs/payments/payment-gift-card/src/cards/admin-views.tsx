import { randomId } from '@mortise/database';
import { Check, Fact, Field, Form, Grid, Pager, type GridPage, type View } from '@mortise/web-core';
import type { VNode } from 'preact';
import { statusOf, type Card } from './card.js';

/** Where the admin lists cards. */
export const CARDS_PATH = '/admin/gift-cards';

interface ListProps {
  readonly page: GridPage<Card>;
  readonly today: string;
}

/** A page of cards, under a search that posts, so that a code never stands in an address. */
export function CardList({ page, today }: ListProps): VNode {
  return (
    <>
      <Form class="panel" action={`${CARDS_PATH}/-/find`}>
        <Field name="code" type="secret" label="Code, or its last four characters" required />
        <button class="quiet">Find</button>
      </Form>
      <Grid<Card>
        label="Gift cards"
        page={page}
        columns={[
          {
            label: 'Card',
            cell: ({ id, lastFour }) => <a href={`${CARDS_PATH}/${id}`}>Ending in {lastFour}</a>,
          },
          { label: 'Issued', cell: ({ issuedAt }, view) => view.day(issuedAt) },
          { label: 'Status', value: (card) => statusOf(card, today) },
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
  { money, day }: View,
): VNode {
  return (
    <dl class="facts panel">
      <Fact label="Balance">{money(card.balance)}</Fact>
      <Fact label="Status">{statusOf(card, today)}</Fact>
      <Fact label="Last day">{card.expiresOn ? day(card.expiresOn) : 'None'}</Fact>
      {card.note && <Fact label="Note">{card.note}</Fact>}
    </dl>
  );
}

/** The form that issues one card, however often it is sent, or with a card the one that changes its terms. */
export function CardForm({ card }: { readonly card?: Card }): VNode {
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
        {!card && <Field name="amount" type="decimal" label="Amount" required />}
        <Field
          name="expiresOn"
          type="date"
          label="Last day"
          value={card?.expiresOn}
          hint="Empty is for ever."
        />
        <Field name="note" label="Note" value={card?.note} hint="For staff only." />
      </div>
      {card && <Check name="disabled" label="Disabled" checked={card.disabled} />}
      <button>{card ? 'Save' : 'Issue'}</button>
    </Form>
  );
}
