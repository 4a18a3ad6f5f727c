import type { Letter, Paragraph } from './letter.js';
import type { Voice } from './voice.js';

/** The link is never made from a request's own host, which its sender chooses. */
export function resetNote(to: string, token: string, { t, locale, publicUrl }: Voice): Letter {
  const subject = t('Choose a new password');
  const link = `${publicUrl}/account/reset?token=${token}`;
  const how = publicUrl
    ? button(subject, link, t('To choose a new password, open {link}', { link }))
    : [
        [t("To choose a new password, enter this code on the shop's page /account/reset:")],
        [token],
      ];
  const rest = t('It works once, for an hour. If you did not ask for this, do nothing.');
  return { to, locale, subject, paragraphs: [...how, [rest]] };
}

/** It holds nothing that the registrant typed, since they may be a stranger to this address. */
export function verificationNote(
  to: string,
  token: string,
  { t, locale, publicUrl }: Voice,
): Letter {
  const subject = t('Confirm your e-mail address');
  const link = `${publicUrl}/account/verify?token=${token}`;
  const how = publicUrl
    ? button(
        subject,
        link,
        t('To confirm that this address belongs to your account, open {link}', { link }),
      )
    : [
        [
          t(
            "To confirm that this address belongs to your account, enter this code on the shop's page /account/verify:",
          ),
        ],
        [token],
      ];
  const rest = t(
    'It works once, for a day. If you did not open the account, give this to nobody. You can take the account over with "Forgot your password?".',
  );
  return { to, locale, subject, paragraphs: [...how, [rest]] };
}

function button(label: string, url: string, inText: string): Paragraph[] {
  return [[{ kind: 'link', label, url, inText, isMain: true }]];
}
