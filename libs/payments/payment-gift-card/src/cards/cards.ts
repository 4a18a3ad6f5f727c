import { createHash } from 'node:crypto';
import { randomId } from '@mortise/database';
import { MortiseError, dayOf, faultInDays } from '@mortise/modules';
import { currencyToStore, type CurrencyNeeds, type MoneySettings } from '@mortise/money';
import type { GridPage, WebSettings } from '@mortise/web-core';
import { invalidField, parseNote, type Adjustment, type Entry } from '../ledger/entry.js';
import { createLedger, type LedgerNeeds } from '../ledger/ledger.js';
import { createCardStore, type CardQuery } from './card-store.js';
import type { Card, CardTerms } from './card.js';
import { hashOfCode, newCode, tidyCode } from './code.js';
import { guess } from './guesses.js';

/** The terms to change. What is left out stays. */
export type CardChanges = { readonly [Key in keyof CardTerms]?: CardTerms[Key] | undefined };

/** What staff and shoppers do with cards, apart from paying. */
export interface Cards {
  /** This is the only time that the code is known. A `key` issues one card, and then throws `gift-card-issued`. */
  issue(
    terms: CardChanges & { readonly amount: number; readonly currency?: string | undefined },
    key?: string,
  ): Promise<{ card: Card; code: string }>;
  get(id: string): Promise<Card & { readonly entries: readonly Entry[] }>;
  list(query: CardQuery): Promise<GridPage<Card>>;
  change(id: string, changes: CardChanges): Promise<void>;
  adjust(id: string, adjustment: Adjustment): Promise<void>;
  /** The card with this code. A wrong code counts against the client. */
  withCode(typed: string, client: string | undefined): Promise<Card>;
}

/** What cards stand on. */
export interface CardsNeeds extends LedgerNeeds, CurrencyNeeds {
  readonly money: MoneySettings;
  readonly web: WebSettings;
}

/** Makes the operations on cards. */
export function createCards(needs: CardsNeeds): Cards {
  const { database, clock, money, web } = needs;
  const [store, ledger] = [createCardStore(database), createLedger(needs)];

  async function existing(id: string): Promise<Card> {
    const card = await store.find('id', id);
    if (card) return card;
    throw new MortiseError('not-found', 'gift-card-not-found', 'There is no such gift card.');
  }

  function changed(old: CardTerms, changes: CardChanges): CardTerms {
    const { expiresOn = old.expiresOn, disabled = old.disabled, note = old.note } = changes;
    if (expiresOn !== null && expiresOn !== old.expiresOn) {
      const fault = faultInDays({ from: null, until: expiresOn });
      if (fault) throw invalidField('expiresOn', fault);
      if (expiresOn < dayOf(clock)) throw invalidField('expiresOn', `${expiresOn} has passed.`);
    }
    return { expiresOn, disabled, note: parseNote(note) };
  }

  return {
    async issue({ amount, currency: wanted, ...given }, key) {
      if (amount <= 0) throw invalidField('amount', 'The amount must be more than zero.');
      const terms = changed({ expiresOn: null, disabled: false, note: '' }, given);
      const currency = (await currencyToStore(wanted, needs)) ?? money.currency;
      const [id, code] = [key ? idFor(key) : randomId('card'), newCode()];
      return ledger.holding(id, async () => {
        const earlier = await store.find('id', id);
        if (earlier) throw issuedAlready(earlier);
        await ledger.open(id, currency);
        await ledger.adjust(id, { amount }, 'issue');
        const card = { id, lastFour: code.slice(-4), issuedAt: clock.now(), ...terms };
        await store.add(card, hashOfCode(code));
        return { card: await existing(id), code };
      });
    },

    get: async (id) => ({ ...(await existing(id)), entries: await ledger.entriesOf(id) }),

    list: (query) => store.list({ ...query, lastFour: tidyCode(query.lastFour ?? '') }),

    change: (id, changes) =>
      ledger.holding(id, async () => store.update(id, changed(await existing(id), changes))),

    adjust: (id, adjustment) =>
      ledger.holding(id, async () => ledger.adjust((await existing(id)).id, adjustment)),

    async withCode(typed, client) {
      const find = (): Promise<Card | undefined> => store.find('code_hash', hashOfCode(typed));
      const card = await guess(needs, { client, most: web.maxTries }, find);
      if (card) return card;
      throw new MortiseError('invalid', 'gift-card-unknown', 'No gift card has this code.');
    },
  };
}

function idFor(key: string): string {
  return `card_${createHash('sha256').update(key).digest('hex').slice(0, 32)}`;
}

function issuedAlready({ lastFour }: Card): MortiseError {
  const message = `This form has already issued the gift card ending in ${lastFour}. If you have not seen its code, disable that card and issue another.`;
  return new MortiseError('conflict', 'gift-card-issued', message);
}
