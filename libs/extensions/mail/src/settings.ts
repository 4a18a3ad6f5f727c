import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface MailSettings {
  readonly smtpUrl: string;
  readonly from: string;
  readonly merchant: string;
  readonly orders: boolean;
  readonly folder: string;
}

const NO_SENDER = 'Mortise Shop <shop@localhost>';

export const MailSettings: Settings<MailSettings> = defineSettings<MailSettings>('mail', {
  smtpUrl: {
    default: '',
    secret: true,
    description: 'The mail server, as smtps://user:password@host, or smtp:// for STARTTLS.',
    expects: 'an smtp:// or smtps:// address',
    parse: (raw) =>
      raw === '' || (typeof raw === 'string' && /^smtps?:$/.test(URL.parse(raw)?.protocol ?? ''))
        ? raw
        : undefined,
  },
  from: {
    scoped: true,
    default: NO_SENDER,
    description: 'The sender of every mail.',
    editable: {
      section: 'Mail',
      label: 'Sender',
      hint: "An address that your mail server may send from. Without a name before it, the shop's name is used.",
    },
    expects: 'an address such as shop@example.com, or Shop Name <shop@example.com>',
    parse: (raw) =>
      typeof raw === 'string' &&
      /^([^\s<>@]+@[^\s<>@]+|[^<>\p{Cc}]*<[^\s<>@]+@[^\s<>@]+>)$/u.test(raw)
        ? raw
        : undefined,
  },
  merchant: {
    default: '',
    description: "Who is told of orders, money owed and disputes. The sender's address, if empty.",
    editable: { section: 'Mail', label: 'Your address' },
    expects: 'an address such as owner@example.com',
    parse: (raw) =>
      typeof raw === 'string' && /^([^\s<>@,]+@[^\s<>@,]+)?$/.test(raw.trim())
        ? raw.trim()
        : undefined,
  },
  orders: setting.onOff({
    default: true,
    description: 'Whether the merchant gets a mail for each order.',
    editable: {
      section: 'Mail',
      label: 'Mail me each order',
      input: 'on-off',
      hint: 'Mail about money owed and disputes is always sent.',
    },
  }),
  folder: setting.text({
    default: './data/mail',
    description: 'Where mail is written while there is no mail server.',
  }),
});

export function hasSender({ from }: MailSettings): boolean {
  return from !== NO_SENDER;
}

/** The default sender is nobody's mailbox. */
export function hasMerchant(settings: MailSettings): boolean {
  return settings.merchant !== '' || hasSender(settings);
}

export function merchantOf({ merchant, from }: MailSettings): string {
  return merchant || addressIn(from);
}

/** A sender that has no name of its own goes by the shop's. */
export function senderOf(settings: MailSettings, shopName: string | undefined): string {
  const { from } = settings;
  if (!shopName || (hasSender(settings) && from.includes('<'))) return from;
  return `"${shopName.replace(/["\\\p{Cc}]/gu, ' ')}" <${addressIn(from)}>`;
}

function addressIn(sender: string): string {
  return sender.replace(/^.*<|>$/g, '');
}
