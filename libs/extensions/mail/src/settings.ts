import { defineSettings, setting, type Settings } from '@mortise/modules';

export interface MailSettings {
  readonly smtpUrl: string;
  readonly from: string;
  readonly merchant: string;
  readonly folder: string;
}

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
    default: 'Mortise Shop <shop@localhost>',
    description: 'The sender of every mail.',
    expects: 'an address such as shop@example.com, or Shop Name <shop@example.com>',
    parse: (raw) =>
      typeof raw === 'string' &&
      /^([^\s<>@]+@[^\s<>@]+|[^<>\p{Cc}]*<[^\s<>@]+@[^\s<>@]+>)$/u.test(raw)
        ? raw
        : undefined,
  },
  merchant: {
    default: '',
    description: "Who is told of money owed and of disputes. The sender's address, if empty.",
    expects: 'an address such as owner@example.com',
    parse: (raw) =>
      typeof raw === 'string' && /^([^\s<>@,]+@[^\s<>@,]+)?$/.test(raw.trim())
        ? raw.trim()
        : undefined,
  },
  folder: setting.text({
    default: './data/mail',
    description: 'Where mail is written while there is no mail server.',
  }),
});
