import { defineSettings, setting, type Setting, type Settings } from '@mortise/modules';
import { isIban } from './iban.js';

export interface InvoiceSettings {
  readonly dueDays: number;
  readonly instructions: string;
  readonly accountHolder: string;
  readonly iban: string;
  readonly bic: string;
  readonly bank: string;
}

const section = 'Payment';

/** Reads a code that people type in groups and in any case. It may be empty. */
function codeThat(isValid: (code: string) => boolean): Setting<string>['parse'] {
  return (raw) => {
    if (typeof raw !== 'string') return undefined;
    const code = raw.replace(/[\s\p{Cf}-]/gu, '').toUpperCase();
    return code === '' || isValid(code) ? code : undefined;
  };
}

export const InvoiceSettings: Settings<InvoiceSettings> = defineSettings<InvoiceSettings>(
  'invoice',
  {
    accountHolder: setting.text({
      scoped: true,
      default: '',
      description: 'The name on the account into which invoices are paid.',
      editable: {
        section,
        label: 'Account holder',
        hint: 'Shoppers who pay by invoice get these bank details with their payment reference.',
      },
    }),
    iban: {
      scoped: true,
      default: '',
      description: 'The account into which invoices are paid.',
      editable: { section, label: 'IBAN' },
      expects: 'an IBAN whose check digits are right',
      parse: codeThat(isIban),
    },
    bic: {
      scoped: true,
      unit: 'invoice.iban',
      default: '',
      description: "The BIC of that account's bank.",
      editable: { section, label: 'BIC' },
      expects: 'a BIC of 8 or 11 characters',
      parse: codeThat((code) => /^[A-Z\d]{4}[A-Z]{2}[A-Z\d]{2}([A-Z\d]{3})?$/.test(code)),
    },
    bank: setting.text({
      scoped: true,
      unit: 'invoice.iban',
      default: '',
      description: "The name of that account's bank.",
      editable: { section, label: 'Bank' },
    }),
    dueDays: setting.integer({
      scoped: true,
      default: 14,
      min: 0,
      max: 365,
      description: 'Days from the sale until an invoice is due.',
      editable: { section, label: 'Days until an invoice is due', input: 'number' },
    }),
    instructions: setting.text({
      scoped: true,
      default: 'Pay by bank transfer and quote the payment reference.',
      description: 'What the shopper is told about paying an invoice, above the bank details.',
      editable: {
        section,
        label: 'How to pay an invoice',
        hint: 'If your account has no IBAN, give its details here.',
        input: 'lines',
      },
    }),
  },
);
