import { defineSettings, setting, type Settings } from '@mortise/modules';
import type { Sale } from '@mortise/sale';

export interface UnpaidSettings {
  readonly maxPerClient: number;
  readonly maxPerEmail: number;
  readonly invoiceMethods: readonly string[];
  readonly bulkUnits: number;
  readonly trustedGroups: readonly string[];
  readonly cancelOverdue: boolean;
  readonly graceDays: number;
}

export const UnpaidSettings: Settings<UnpaidSettings> = defineSettings<UnpaidSettings>('unpaid', {
  maxPerClient: setting.integer({
    default: 20,
    min: 1,
    max: 10_000,
    description: 'The most unpaid orders that one network address may have by one payment method.',
  }),
  maxPerEmail: setting.integer({
    default: 10,
    min: 1,
    max: 10_000,
    description: 'The same for one e-mail address.',
  }),
  invoiceMethods: setting.list({
    default: ['invoice', 'on-delivery'],
    description: 'The payment methods that complete a sale before it is paid.',
  }),
  bulkUnits: setting.integer({
    default: 100,
    min: 1,
    max: 1_000_000,
    description:
      "Above this many units of a variant, one client's unpaid invoices may take at most half of its stock.",
  }),
  trustedGroups: setting.list({
    default: ['trade'],
    description: 'Customer groups whose orders are not limited, and never cancelled as overdue.',
  }),
  cancelOverdue: setting.onOff({
    default: false,
    description: 'Whether to cancel overdue invoices of which nothing is paid or shipped.',
  }),
  graceDays: setting.integer({
    default: 7,
    min: 0,
    max: 365,
    description: 'Days after its due date until an overdue invoice is cancelled.',
  }),
});

export function isTrusted({ buyer }: Sale, { trustedGroups }: UnpaidSettings): boolean {
  return buyer?.groups.some((group) => trustedGroups.includes(group)) ?? false;
}
