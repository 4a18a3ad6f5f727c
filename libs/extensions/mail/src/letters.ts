import type { Purchase } from '@mortise/checkout';
import type { Tracking } from '@mortise/fulfilment';
import type { Money } from '@mortise/money';
import type { Sale, SalePart } from '@mortise/sale';
import type { Translate } from '@mortise/web-kit';
import type { Letter } from './postbox.js';

/** How the shop writes. `publicUrl` is empty if it does not know its own address. */
export interface Voice {
  readonly t: Translate;
  readonly money: (amount: Money) => string;
  readonly day: (when: Date) => string;
  readonly publicUrl: string;
}

type Line = string | false | null | undefined;

export function confirmation({ sale, payment }: Purchase, voice: Voice): Letter {
  const { t, money, day } = voice;
  const { discount, shipping, tax, total } = sale.totals;
  const { name, line1, line2, city, region, postalCode, country } = sale.shippingAddress;
  return letter(sale, t('Your order {number}', { number: sale.number }), voice, [
    [t('Thank you for your order.')],
    sale.lines.map(
      (line) =>
        `${line.quantity} x ${line.name}${line.variantName && ` (${line.variantName})`}: ${money(line.total)}`,
    ),
    [
      discount.amount > 0 && `${t('Discount')}: -${money(discount)}`,
      sale.shipping && `${t(sale.shipping.label)}: ${money(shipping)}`,
      tax.amount > 0 && `${sale.taxIncluded ? t('Included tax') : t('Tax')}: ${money(tax)}`,
      `${t('Total')}: ${money(total)}`,
    ],
    payment?.state === 'due'
      ? [
          t(payment.instructions ?? ''),
          `${t('Payment reference')}: ${payment.reference}`,
          payment.dueAt && `${t('Due by')}: ${day(payment.dueAt)}`,
        ]
      : [payment && t('This has been paid.')],
    [
      `${t('Delivery address')}:`,
      name,
      line1,
      line2,
      [city, region, postalCode].filter(Boolean).join(' '),
      country,
    ],
  ]);
}

export function refundNote({ sale }: Purchase, amount: Money, voice: Voice): Letter {
  const { t, money } = voice;
  const { number, state } = sale;
  const wasLate = state.status === 'cancelled' && state.cause === 'unpaid';
  return letter(sale, t('Refund for order {number}', { number }), voice, [
    [
      wasLate &&
        t('Your payment reached us after this order had been closed, so we have not kept it.'),
    ],
    [
      t('We have refunded {amount} for order {number}. It may take a few days to reach you.', {
        amount: money(amount),
        number,
      }),
    ],
  ]);
}

export function shipmentNote(
  { sale }: Purchase,
  parcel: Tracking & Pick<SalePart, 'lines'>,
  voice: Voice,
): Letter {
  const { t } = voice;
  const named = parcel.lines.map(({ variantId, quantity }) => {
    const line = sale.lines.find((one) => one.variantId === variantId);
    return line && `${quantity} x ${line.name}${line.variantName && ` (${line.variantName})`}`;
  });
  return letter(sale, t('Order {number} is on its way', { number: sale.number }), voice, [
    [t('We have sent:'), ...named],
    [
      parcel.carrier && t('Carrier: {carrier}', { carrier: parcel.carrier }),
      parcel.trackingNumber && t('Tracking number: {number}', { number: parcel.trackingNumber }),
      parcel.trackingUrl,
    ],
  ]);
}

/** The link is never made from a request's own host, which its sender chooses. */
export function resetNote(to: string, token: string, { t, publicUrl }: Voice): Letter {
  const how = publicUrl
    ? t('To choose a new password, open {link}', {
        link: `${publicUrl}/account/reset?token=${token}`,
      })
    : `${t("To choose a new password, enter this code on the shop's page /account/reset:")}\n\n${token}`;
  return {
    to,
    subject: t('Choose a new password'),
    text: `${how}\n\n${t('It works once, for an hour. If you did not ask for this, do nothing.')}\n`,
  };
}

function letter(
  sale: Sale,
  subject: string,
  { t, publicUrl }: Voice,
  paragraphs: readonly (readonly Line[])[],
): Letter {
  const text = [
    ...paragraphs,
    [publicUrl && t('See your order: {link}', { link: `${publicUrl}/sales/${sale.id}` })],
  ]
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n');
  return { to: sale.email, subject, text: `${text}\n` };
}
