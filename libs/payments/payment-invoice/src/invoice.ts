import { MortiseError } from '@mortise/modules';
import type { Payee, PaymentMethod } from '@mortise/payment-method';
import { translatorFor, type Translate, type Translations } from '@mortise/web-core';
import { creditorReference } from './creditor-reference.js';
import type { InvoiceSettings } from './settings.js';

const DAY_MS = 24 * 60 * 60 * 1000;

interface InvoiceNeeds {
  readonly settings: InvoiceSettings;
  readonly translations: readonly Translations[];
}

export function createInvoice({ settings, translations }: InvoiceNeeds): PaymentMethod {
  const { dueDays, instructions } = settings;
  const payee = payeeOf(settings);
  return {
    id: 'invoice',
    label: 'Invoice',
    paysLater: true,
    ...(payee && { payee }),
    start: ({ saleNumber, createdAt, order }) =>
      Promise.resolve({
        status: 'due',
        reference: creditorReference(saleNumber),
        dueAt: new Date(createdAt.getTime() + dueDays * DAY_MS),
        // A page translates only a text that it knows whole, so one with bank details is translated here.
        instructions: payee
          ? withPayee(instructions, payee, translatorFor(order?.locale ?? 'en-US', translations))
          : instructions,
      }),
  };
}

function payeeOf({ accountHolder, iban, bic, bank }: InvoiceSettings): Payee | undefined {
  if (accountHolder && iban)
    return { accountHolder, iban, ...(bic && { bic }), ...(bank && { bank }) };
  if (!(accountHolder || iban || bic || bank)) return undefined;
  const message = 'Bank details need both an account holder and an IBAN.';
  throw new MortiseError('setup', 'invalid-setting', message, {
    fields: { [iban ? 'invoice.accountHolder' : 'invoice.iban']: message },
  });
}

function withPayee(instructions: string, payee: Payee, t: Translate): string {
  const { accountHolder, iban, bic, bank } = payee;
  return [
    t(instructions),
    `${t('Account holder')}: ${accountHolder}`,
    `IBAN: ${iban.replace(/.{4}(?=.)/g, '$& ')}`,
    bic && `BIC: ${bic}`,
    bank && `${t('Bank')}: ${bank}`,
  ]
    .filter(Boolean)
    .join('\n');
}
