import { hashPassword } from '@mortise/credentials';
import { MortiseError } from '@mortise/modules';
import {
  Field,
  Form,
  cookieOf,
  type AdminVisit,
  type Frame,
  type Handler,
  type Page,
  type Visit,
} from '@mortise/web-kit';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { SESSION_COOKIE, SIGN_IN, type AnyVisit } from './guard.js';
import type { KeptForms } from './kept-forms/kept-forms.js';
import type { AdminNeeds } from './needs.js';

type SessionNeeds = AdminNeeds & { readonly keptForms: KeptForms };

async function replaceSession(
  { request, reply, setCookie }: Visit,
  { signIn, keptForms }: SessionNeeds,
  next: string,
): Promise<void> {
  const token = cookieOf(request, SESSION_COOKIE);
  if (token) await signIn.signOut(token);
  if (next) await keptForms.sessionBegan(reply, next);
  setCookie(SESSION_COOKIE, next, { path: '/admin' });
}

function tokenFor(
  { request }: Visit,
  { limits, signIn }: AdminNeeds,
  email: string,
  password: string,
): Promise<string> {
  return limits.guard(request, 'staff sign in', () => signIn.signIn(email, password), email);
}

export function signInRoutes(
  scope: FastifyInstance,
  needs: SessionNeeds,
  frame: Frame<AnyVisit>,
  visitOf: (reply: FastifyReply) => AnyVisit,
): void {
  const { server, activity } = needs;
  const signIn: Handler = async (visit) => {
    const email = visit.form.text('email');
    await replaceSession(
      visit,
      needs,
      await tokenFor(visit, needs, email, visit.form.raw('password')),
    );
    await activity.record(email.toLowerCase(), 'Signed in.');
    return { redirect: visit.query.text('next') || '/admin' };
  };

  scope.get(SIGN_IN, (_request, reply) => server.answer(visitOf(reply), frame, signInPage));
  scope.post(SIGN_IN, async (request, reply) => {
    // Nobody uploads before signing in, so such a form is not read.
    const visit = request.isMultipart()
      ? visitOf(reply)
      : await server.withForm(visitOf(reply), false);
    return server.answer(visit, frame, signIn, signInPage);
  });
}

export function sessionPages(
  needs: SessionNeeds,
): Record<'showPassword' | 'changePassword' | 'signOut', Handler<AdminVisit>> {
  const { users, signIn, database } = needs;
  return {
    showPassword: ({ view: { t } }) => ({
      title: t('Your password'),
      body: (
        <Form class="panel narrow" action="/admin/password">
          <Field
            name="current"
            type="password"
            label={t('Current password')}
            autocomplete="current-password"
            required
          />
          <Field
            name="password"
            type="password"
            label={t('New password')}
            hint={t('At least 8 characters.')}
            autocomplete="new-password"
            required
          />
          <button>{t('Save')}</button>
        </Form>
      ),
    }),

    async changePassword(visit) {
      const { staff, form } = visit;
      const { t } = visit.view;
      await signIn.signOut(await tokenFor(visit, needs, staff.email, form.raw('current')));
      const passwordHash = await hashPassword(form.raw('password'));
      await database.transaction(async () => {
        // The user is read again under the lock, so that saving cannot undo a change of role.
        await database.lock('access');
        // A reset since the old password was checked has ended this session, and must stand.
        if (!(await signIn.holderOf(cookieOf(visit.request, SESSION_COOKIE) ?? '')))
          throw new MortiseError('unauthenticated', 'unauthenticated', 'Sign in again.');
        for (const user of await users.list())
          if (user.id === staff.id) await users.save({ ...user, passwordHash }, user.id);
      });
      await replaceSession(visit, needs, await signIn.signIn(staff.email, form.raw('password')));
      return { redirect: '/admin', notice: t('Changed the password.') };
    },

    async signOut(visit) {
      await needs.keptForms.signedOut(visit);
      await replaceSession(visit, needs, '');
      return { redirect: SIGN_IN };
    },
  };
}

function signInPage({ view }: Visit): Page {
  const { t } = view;
  return {
    title: t('Sign in'),
    body: (
      <Form class="panel" action={view.address}>
        <Field name="email" type="email" label={t('E-mail')} autocomplete="username" required />
        <Field
          name="password"
          type="password"
          label={t('Password')}
          autocomplete="current-password"
          required
        />
        <button>{t('Sign in')}</button>
        <p class="muted">
          {t('No account yet? Run this on the server:')} <code>mortise admin create EMAIL</code>
        </p>
      </Form>
    ),
  };
}
