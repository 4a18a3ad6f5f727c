import { provideListener } from '@mortise/events';
import { Clock, ifProvided, type Provision } from '@mortise/modules';
import { Sales } from '@mortise/sale';
import {
  Mailer,
  Translations,
  WebSettings,
  translatorFor,
  type Mail,
  type MailBlock,
  type Translate,
} from '@mortise/web-kit';
import { DeclarationStore } from './declaration-store.js';
import type { Declaration, Statement } from './declaration.js';
import { WithdrawalReceived } from './receive.js';
import { detailsOf, exactly, sentenceOf } from './wording.js';

/** Up to five words, with no digit and no dot inside a word, and so with no link or telephone number. */
const PLAIN_NAME = /^(?=.{1,60}$)(?:[\p{L}\p{M}'’-]+[.,]?(?: |$)){1,5}$/u;
const PLAIN_NUMBER = /^#?[a-z]{0,4}[ -]?\d{1,7}$/i;

const uses = {
  store: DeclarationStore,
  sales: Sales,
  mailer: ifProvided(Mailer),
  clock: Clock,
  web: WebSettings,
  translations: Translations,
};

interface LetterNeeds {
  readonly store: DeclarationStore;
  readonly sales: Sales;
  readonly mailer: Mailer | undefined;
  readonly clock: Clock;
  readonly web: WebSettings;
  readonly translations: readonly Translations[];
}

/** Each mail has its own listener, so that the failure of one does not repeat or hold up the other. */
export const letters: Provision[] = [
  ...listener('withdrawal receipt', async (declaration, needs) => {
    if (declaration.receipt === 'sent') return;
    const sale =
      declaration.saleId === null ? undefined : await needs.sales.get(declaration.saleId);
    await send({ ...receiptOf(declaration, needs), scope: sale?.market }, declaration, needs);
    await needs.store.markSent(declaration.id);
  }),
  ...listener('withdrawal alert', (declaration, needs) =>
    send(alertOf(declaration, needs), declaration, needs),
  ),
];

function listener(
  name: string,
  write: (declaration: Declaration, needs: LetterNeeds) => Promise<void>,
): Provision[] {
  return provideListener({
    name,
    events: [WithdrawalReceived],
    uses,
    create: (needs) => async (event) => {
      const declaration = await needs.store.find(event.payload.id);
      // It may have been erased since.
      if (declaration) await write(declaration, needs);
    },
  });
}

async function send(
  mail: Mail,
  { id, saleId }: Declaration,
  { mailer, store }: LetterNeeds,
): Promise<void> {
  if (!mailer) throw new Error('No module sends mail. Switch "mail" on, and replay this delivery.');
  const isErased = async (): Promise<boolean> => !(await store.find(id));
  await mailer.send({ ...mail, topic: { id: saleId ?? id, isErased } });
}

function receiptOf(declaration: Declaration, { clock, translations }: LetterNeeds): Mail {
  const { id, email, locale, receivedAt } = declaration;
  const t = translatorFor(locale, translations);
  const when = exactly(receivedAt, locale, clock.timeZone);
  return {
    id: `${id}_receipt`,
    to: email,
    locale,
    subject: t('We have received your withdrawal'),
    blocks: [
      paragraph(t('We received this declaration on {when}:', { when })),
      ...contentOf(declaration.sender === 'stranger' ? harmless(declaration, t) : declaration, t),
      paragraph(
        t('This mail confirms receipt. If you did not send the declaration, please let us know.'),
      ),
    ],
  };
}

/** Anyone can type anyone's address, so one that has never ordered gets no free text. */
function harmless({ name, orderNumber, email, goods }: Statement, t: Translate): Statement {
  const kept = t('(on record as you entered it)');
  return {
    name: PLAIN_NAME.test(name) ? name : kept,
    orderNumber: PLAIN_NUMBER.test(orderNumber) ? orderNumber : kept,
    email,
    goods: goods && kept,
  };
}

function alertOf(declaration: Declaration, { clock, web, translations }: LetterNeeds): Mail {
  const { id, saleId, receivedAt } = declaration;
  const [locale = 'en-US'] = web.locales;
  const t = translatorFor(locale, translations);
  const when = exactly(receivedAt, locale, clock.timeZone);
  return {
    id: `${id}_alert`,
    locale,
    subject: saleId
      ? t('A shopper has withdrawn from an order')
      : t('A withdrawal matches no order'),
    blocks: [
      paragraph(t('We received this declaration on {when}:', { when })),
      ...contentOf(declaration, t),
      {
        kind: 'link',
        label: t('Open the withdrawal'),
        url: `${web.publicUrl}/admin/withdrawals/${id}`,
      },
    ],
  };
}

function contentOf(statement: Statement, t: Translate): MailBlock[] {
  const details = detailsOf(statement, t).map((one): MailBlock => ({ kind: 'quote', ...one }));
  return [paragraph(sentenceOf(statement, t)), ...details];
}

function paragraph(text: string): MailBlock {
  return { kind: 'paragraph', text };
}
