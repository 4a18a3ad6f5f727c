import type { Letter } from './postbox.js';
import type { Voice } from './voice.js';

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

/** It holds nothing that the registrant typed, since they may be a stranger to this address. */
export function verificationNote(to: string, token: string, { t, publicUrl }: Voice): Letter {
  const how = publicUrl
    ? t('To confirm that this address belongs to your account, open {link}', {
        link: `${publicUrl}/account/verify?token=${token}`,
      })
    : `${t("To confirm that this address belongs to your account, enter this code on the shop's page /account/verify:")}\n\n${token}`;
  const rest = t(
    'It works once, for a day. If you did not open the account, give this to nobody. You can take the account over with "Forgot your password?".',
  );
  return { to, subject: t('Confirm your e-mail address'), text: `${how}\n\n${rest}\n` };
}
