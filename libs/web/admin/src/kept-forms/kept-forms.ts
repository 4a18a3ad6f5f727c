import { newToken } from '@mortise/credentials';
import { MortiseError } from '@mortise/modules';
import {
  cookieOf,
  inputOf,
  withQuery,
  type AdminVisit,
  type Input,
  type Visit,
} from '@mortise/web-kit';
import type { FastifyReply } from 'fastify';
import type { AdminNeeds } from '../needs.js';
import { createKeptFormStore, type KeptForm, type Sender } from './store.js';

export const KEPT_FORM = '/admin/kept-form';
const BROWSER_COOKIE = 'mortise_staff_browser';

/** Saves the work in a form that outlived its session. Such a form is never run until its sender has confirmed it. */
export interface KeptForms {
  sessionBegan(reply: FastifyReply, session: string): Promise<void>;
  /** Forms of a session that was left on purpose are not kept. */
  signedOut(visit: Visit): Promise<void>;
  /** The user whose session this was, if it began in the last week and they are still a user. */
  formerHolderOf(reply: FastifyReply, session: string): Promise<string | undefined>;
  /** Keeps the visit's form if it is from one of that user's sessions. Resolves to where it is confirmed. */
  keep(visit: Visit, userId: string): Promise<string | undefined>;
  find(visit: AdminVisit, id: string): Promise<KeptForm | undefined>;
  discard(visit: AdminVisit, id: string): Promise<void>;
  /** If the visit confirms a kept form, the visit with that form in place of its own. */
  restore(visit: AdminVisit): Promise<AdminVisit>;
}

export function createKeptForms(needs: AdminNeeds): KeptForms {
  const { server, signIn, users, money } = needs;
  const store = createKeptFormStore(needs);
  const formTokenOf = (reply: FastifyReply, session: string): string =>
    server.visit(reply, { session, locale: 'en-US' }).view.formToken;
  const senderOf = ({ staff, request }: AdminVisit): Sender => ({
    userId: staff.id,
    browser: cookieOf(request, BROWSER_COOKIE) ?? '',
  });

  return {
    async sessionBegan(reply, session) {
      const actor = await signIn.holderOf(session);
      if (actor) await store.noteToken(formTokenOf(reply, session), actor.id);
    },

    signedOut: ({ view }) => store.forgetToken(view.formToken),

    async formerHolderOf(reply, session) {
      const userId = await store.userOfToken(formTokenOf(reply, session));
      if (userId === undefined) return undefined;
      return (await users.list()).some(({ id }) => id === userId) ? userId : undefined;
    },

    async keep(visit, userId) {
      const { form } = await server.withForm(visit, false);
      if ((await store.userOfToken(form.text('formToken'))) !== userId) return undefined;
      // The session may also end while the page that asks for confirmation is open.
      if (form.has('keptForm')) return withQuery(KEPT_FORM, { id: form.text('keptForm') });
      const browser = cookieOf(visit.request, BROWSER_COOKIE) ?? newToken('browser');
      visit.setCookie(BROWSER_COOKIE, browser, { path: '/admin', seconds: 24 * 60 * 60 });
      const kept = { address: visit.view.address, ...withoutSecrets(form) };
      return withQuery(KEPT_FORM, { id: await store.keep(kept, { userId, browser }) });
    },

    find: (visit, id) => store.find(id, senderOf(visit)),

    async discard(visit, id) {
      await store.take(id, senderOf(visit));
    },

    async restore(visit) {
      const { form, view } = visit;
      if (!form.has('keptForm')) return visit;
      const kept = await store.take(form.text('keptForm'), senderOf(visit));
      if (!kept) {
        const message = view.t('This form has been sent already, or is no longer kept.');
        throw new MortiseError('not-found', 'record-not-found', message);
      }
      const retyped = Object.fromEntries(kept.passwords.map((name) => [name, form.raw(name)]));
      return {
        ...visit,
        form: inputOf({ ...kept.fields, ...retyped }, money.currency, kept.files),
      };
    },
  };
}

function withoutSecrets(form: Input): Omit<KeptForm, 'address'> {
  const { fields = {}, files = new Map<never, never>() } = form.contents?.() ?? {};
  const isSecret = (name: string): boolean =>
    /password/i.test(name) || form.all('secretField').includes(name);
  const typed = Object.entries(fields).filter(
    ([name]) => name !== 'formToken' && name !== 'secretField',
  );
  return {
    files,
    fields: Object.fromEntries(typed.filter(([name]) => !isSecret(name))),
    passwords: typed.map(([name]) => name).filter((name) => isSecret(name) && form.flag(name)),
  };
}
