import {
  EmailVerificationRequested,
  PasswordResetRequested,
  type CustomerSignIn,
  type Customers,
  type EmailVerification,
} from '@mortise/customer';
import type { EventOf } from '@mortise/events';
import { resetNote, verificationNote } from './account-letters.js';
import type { Post } from './post.js';
import type { Voice } from './voice.js';

export const accountEvents = [PasswordResetRequested, EmailVerificationRequested];

interface AccountMailNeeds {
  readonly customers: Customers | undefined;
  readonly signIn: CustomerSignIn | undefined;
  readonly verification: EmailVerification | undefined;
}

/** A token is made as its letter is written, so that no event holds one. */
export function createAccountMail(
  { customers, signIn, verification }: AccountMailNeeds,
  send: Post,
  voice: Voice,
): (event: EventOf<(typeof accountEvents)[number]>) => Promise<void> {
  return async ({ id, name, payload: { customerId } }) => {
    const topic = { id: customerId, isErased: async () => !(await customers?.buyerOf(customerId)) };
    if (name === 'customer.password-reset-requested') {
      const reset = await signIn?.issueResetToken(customerId);
      if (reset) await send(id, resetNote(reset.email, reset.token, voice), topic);
    } else {
      const proof = await verification?.issueToken(customerId);
      if (proof) await send(id, verificationNote(proof.email, proof.token, voice), topic);
    }
  };
}
