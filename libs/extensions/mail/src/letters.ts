import type { Tracking } from '@mortise/fulfilment';
import type { Purchase } from '@mortise/checkout';
import { formatMoney, type Money } from '@mortise/money';
import type { Sale, SalePart } from '@mortise/sale';
import type { Letter } from './postbox.js';

const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });

type Line = string | false | null | undefined;

/** `publicUrl` is empty if the shop does not know its own address. */
export function confirmation({ sale, payment }: Purchase, publicUrl: string): Letter {
  const { discount, shipping, tax, total } = sale.totals;
  const { name, line1, line2, city, region, postalCode, country } = sale.shippingAddress;
  return letter(sale, `Your order ${sale.number}`, publicUrl, [
    ['Thank you for your order.'],
    sale.lines.map(
      (line) =>
        `${line.quantity} x ${line.name}${line.variantName && ` (${line.variantName})`}: ${formatMoney(line.total)}`,
    ),
    [
      discount.amount > 0 && `Discount: -${formatMoney(discount)}`,
      sale.shipping && `${sale.shipping.label}: ${formatMoney(shipping)}`,
      tax.amount > 0 && `${sale.taxIncluded ? 'Included tax' : 'Tax'}: ${formatMoney(tax)}`,
      `Total: ${formatMoney(total)}`,
    ],
    payment?.state === 'due'
      ? [
          payment.instructions,
          `Payment reference: ${payment.reference}`,
          payment.dueAt && `Due by: ${dates.format(payment.dueAt)}`,
        ]
      : [payment && 'This has been paid.'],
    [
      'Delivery address:',
      name,
      line1,
      line2,
      [city, region, postalCode].filter(Boolean).join(' '),
      country,
    ],
  ]);
}

export function refundNote({ sale }: Purchase, amount: Money, publicUrl: string): Letter {
  const wasLate = sale.state.status === 'cancelled' && sale.state.cause === 'unpaid';
  return letter(sale, `Refund for order ${sale.number}`, publicUrl, [
    [
      wasLate &&
        'Your payment reached us after this order had been closed, so we have not kept it.',
    ],
    [
      `We have refunded ${formatMoney(amount)} for order ${sale.number}. It may take a few days to reach you.`,
    ],
  ]);
}

export function shipmentNote(
  { sale }: Purchase,
  parcel: Tracking & Pick<SalePart, 'lines'>,
  publicUrl: string,
): Letter {
  const named = parcel.lines.map(({ variantId, quantity }) => {
    const line = sale.lines.find((one) => one.variantId === variantId);
    return line && `${quantity} x ${line.name}${line.variantName && ` (${line.variantName})`}`;
  });
  return letter(sale, `Order ${sale.number} is on its way`, publicUrl, [
    ['We have sent:', ...named],
    [
      parcel.carrier && `Carrier: ${parcel.carrier}`,
      parcel.trackingNumber && `Tracking number: ${parcel.trackingNumber}`,
      parcel.trackingUrl,
    ],
  ]);
}

/** The link is never made from a request's own host, which its sender chooses. */
export function resetNote(to: string, token: string, publicUrl: string): Letter {
  const how = publicUrl
    ? `open ${publicUrl}/account/reset?token=${token}`
    : `enter this code on the shop's page /account/reset:\n\n${token}`;
  const text = `To choose a new password, ${how}\n\nIt works once, for an hour. If you did not ask for this, do nothing.\n`;
  return { to, subject: 'Choose a new password', text };
}

function letter(
  sale: Sale,
  subject: string,
  publicUrl: string,
  paragraphs: readonly (readonly Line[])[],
): Letter {
  const text = [...paragraphs, [publicUrl && `See your order: ${publicUrl}/sales/${sale.id}`]]
    .map((lines) => lines.filter(Boolean).join('\n'))
    .filter(Boolean)
    .join('\n\n');
  return { to: sale.email, subject, text: `${text}\n` };
}
