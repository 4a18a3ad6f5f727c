import { DeliveryFailure } from '@mortise/events';
import { messageOf } from '@mortise/modules';

/** These replies ask for a sign-in or for TLS. They are about the shop's settings, and not about the letter. */
const SIGN_IN_REPLIES = [530, 534, 535, 538];

/** What to throw for nodemailer's error. Staff who may not see shoppers read it, so it loses the recipient. */
export function smtpFailure(error: unknown, to: string, subject: string): Error {
  const cause = messageOf(error).replace(/[^\s<>]+@[^\s<>]+/g, (address) =>
    address.toLowerCase().includes(to.toLowerCase().replace(/@.*/, '@')) ? 'recipient' : address,
  );
  const message = `"${subject}" was not sent: ${cause}`;
  return isPermanent(error) ? new DeliveryFailure(message, 'never') : new Error(message);
}

/** Whether the server has refused this letter for good: its sender, its recipient or its content. */
function isPermanent(error: unknown): boolean {
  // Nodemailer adds these two to its errors.
  const { code = '', responseCode } = error as { code?: string; responseCode?: number };
  if (!['EENVELOPE', 'EMESSAGE'].includes(code) || responseCode === undefined) return false;
  return responseCode >= 500 && !SIGN_IN_REPLIES.includes(responseCode);
}
