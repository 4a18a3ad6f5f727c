import type { Purchase } from '@mortise/checkout';
import { formatMoney, type Money } from '@mortise/money';
import type { Sale } from '@mortise/sale';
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
