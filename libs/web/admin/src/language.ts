import { cookieOf, localeAmong, type Visit } from '@mortise/web-kit';
import type { FastifyRequest } from 'fastify';

const COOKIE = 'mortise_staff_locale';

/** The admin's languages by locale, each under its own name for itself. They do not depend on the shop's. */
export const languages = { 'en-US': 'English', 'de-DE': 'Deutsch' };

function askedFor({ query }: FastifyRequest): unknown {
  return Reflect.get(query ?? {}, 'language');
}

/** The language that the visitor has chosen, or else their browser's. */
export function localeOf(request: FastifyRequest): string {
  const wishes = [askedFor(request), cookieOf(request, COOKIE), request.headers['accept-language']];
  return localeAmong(Object.keys(languages), wishes.join()) ?? 'en-US';
}

export function rememberLanguage({ request, view, setCookie }: Visit): void {
  if (askedFor(request) !== undefined)
    setCookie(COOKIE, view.locale, { path: '/admin', seconds: 365 * 24 * 60 * 60 });
}
