import { createHash, timingSafeEqual } from 'node:crypto';
import { MortiseError, oneService, type Clock, type Logger, type Service } from '@mortise/modules';
import type { MoneySettings } from '@mortise/money';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Fragment, h, type VNode } from 'preact';
import { render } from 'preact-render-to-string';
import { setRetryAfter, problemOf } from '../server/problem.js';
import type { WebSettings } from '../settings.js';
import type { Translations } from '../translations.js';
import { originOf } from '../server/client.js';
import { withinSite } from './urls.js';
import { inputOf } from './input.js';
import { applyBrowserPolicy, cookieOf, type PolicyOptions } from './browser-policy.js';
import { withLinks } from './links.js';
import { readForm } from './read-form.js';
import type { SlotContent } from './slot.js';
import { serveStyles } from './styles.js';
import { localeAmong, formatterFor, type Formatter } from './view.js';
import type { Answer, Handler, Page, Visit, VisitOptions } from './visit.js';

const NOTICE = 'mortise_notice';
const LOCALE = 'mortise_locale';

/** Puts a page in its surroundings. `notice` is what the last action left to be shown. */
export type Frame<V extends Visit> = (
  page: Page,
  visit: V,
  notice: string | undefined,
) => VNode | Promise<VNode>;

/** What the storefront and the admin are built on. Other modules provide `Pages` or `AdminScreens`. */
export interface PageServer {
  /** Gives a scope cookies, forms from this site only, and a policy that allows no script. */
  prepare(scope: FastifyInstance, options?: PolicyOptions): Promise<void>;
  /** Serves the controls' style sheet and `sheets` as one file. Resolves to its address, which changes with its content. */
  styles(scope: FastifyInstance, path: string, sheets: readonly URL[]): Promise<string>;
  /** Begins a visit. */
  visit(reply: FastifyReply, options: VisitOptions): Visit;
  /** The visit with its form read. With `needsToken`, it throws `foreign-form` unless the form has the session's. */
  withForm<V extends Visit>(visit: V, needsToken: boolean): Promise<V>;
  answer<V extends Visit>(
    visit: V,
    frame: Frame<V>,
    handler: Handler<V>,
    showAgain?: Handler<V>,
  ): Promise<FastifyReply>;
}

/** The service through which a site of pages is served. */
export const PageServer: Service<PageServer, 'one'> = oneService('PageServer');

interface PageServerNeeds {
  readonly clock: Clock;
  readonly logger: Logger;
  readonly money: MoneySettings;
  readonly web: WebSettings;
  readonly translations: readonly Translations[];
  readonly contents: readonly SlotContent[];
}

export function createPageServer({
  clock,
  logger,
  money,
  web,
  translations,
  contents,
}: PageServerNeeds): PageServer {
  const formatters = new Map<string, Formatter>();

  function formatterOf(locale: string, currency: string): Formatter {
    const key = `${locale} ${currency}`;
    const formatter =
      formatters.get(key) ?? formatterFor(locale, translations, currency, clock.timeZone);
    formatters.set(key, formatter);
    return formatter;
  }

  function localeOf(request: FastifyRequest, asked: string, offered = web.locales): string {
    return (
      localeAmong(
        offered,
        [asked, cookieOf(request, LOCALE), request.headers['accept-language']].join(),
      ) ??
      offered[0] ??
      'en-US'
    );
  }

  async function send<V extends Visit>(
    visit: V,
    frame: Frame<V>,
    answer: Answer,
  ): Promise<FastifyReply> {
    const { reply, request, view } = visit;
    if ('leaveFor' in answer) return reply.redirect(answer.leaveFor, 303);
    if ('send' in answer) return reply;
    if ('redirect' in answer) {
      if (answer.notice) visit.setCookie(NOTICE, answer.notice.slice(0, 300), { seconds: 60 });
      const address = withinSite(answer.redirect, '/');
      return reply.redirect(view.link?.(address) ?? address, answer.permanent ? 301 : 303);
    }
    const notice = request.cookies[NOTICE];
    if (notice) visit.setCookie(NOTICE, '');
    const page = await frame(answer, visit, notice);
    const html = render(view.link ? h(Fragment, null, withLinks(page, view.link)) : page, view);
    // No page is cached, because any of them may show live or private data.
    return reply
      .type('text/html; charset=utf-8')
      .header('cache-control', 'no-store')
      .send(`<!doctype html>${html}`);
  }

  return {
    prepare: (scope, options) => applyBrowserPolicy(scope, web, options),
    styles: serveStyles,

    visit(reply, { session, locale, locales, currency = money.currency, link }) {
      const { request } = reply;
      const query = inputOf(request.query, currency);
      const formToken = session
        ? createHash('sha256').update(`form ${session}`).digest('base64url')
        : '';
      const view = {
        ...formatterOf(locale ?? localeOf(request, query.text('locale'), locales), currency),
        address: withinSite(request.url, '/'),
        formToken,
        ...(link && { link }),
      };
      const setCookie: Visit['setCookie'] = (name, value, { seconds, path = '/' } = {}) => {
        const secure = originOf(request, web).startsWith('https:');
        const maxAge = value === '' ? 0 : seconds;
        reply.setCookie(name, value, {
          path,
          secure,
          httpOnly: true,
          sameSite: 'lax',
          ...(maxAge !== undefined && { maxAge }),
        });
      };
      if (!locale && query.has('locale'))
        setCookie(LOCALE, view.locale, { seconds: 365 * 24 * 60 * 60 });

      const slot: Visit['slot'] = ({ name }, props) =>
        Promise.all(
          contents
            .filter((content) => content.slot === name)
            .map(async (content) => {
              try {
                // `fillSlot` checked this content against the slot of this name.
                return await content.render(props as never, view);
              } catch (error) {
                logger.error(
                  { slot: name, err: error },
                  "A slot's content failed, and was left out.",
                );
                return null;
              }
            }),
        );
      return {
        request,
        reply,
        view,
        query,
        slot,
        setCookie,
        params: inputOf(request.params, currency),
        form: inputOf({}, currency),
      };
    },

    async withForm(visit, needsToken) {
      const form = await readForm(visit.request, visit.view.currency ?? money.currency, web);
      const [given, wanted] = [
        Buffer.from(form.text('formToken')),
        Buffer.from(visit.view.formToken),
      ];
      if (
        !needsToken ||
        (wanted.length > 0 && given.length === wanted.length && timingSafeEqual(given, wanted))
      )
        return { ...visit, form };
      throw new MortiseError(
        'forbidden',
        'foreign-form',
        'This form is from another site or an earlier session. Load its page again.',
      );
    },

    async answer(visit, frame, handler, showAgain) {
      // A handler may return the reply that it sent. Fastify's replies are thenable, so awaiting one
      // gives undefined, and only `reply.sent` tells that there is nothing left to send.
      const run = async (
        handle: Handler<typeof visit>,
        given: typeof visit,
      ): Promise<FastifyReply> => {
        const answer = await handle(given);
        return visit.reply.sent ? visit.reply : send(given, frame, answer);
      };
      try {
        return await run(handler, visit);
      } catch (error) {
        if (!showAgain || !MortiseError.is(error) || error.kind === 'setup') throw error;
        const problem = problemOf(error);
        setRetryAfter(visit.reply.code(problem.status), problem);
        return run(showAgain, {
          ...visit,
          view: { ...visit.view, refused: { form: visit.form, problem } },
        });
      }
    },
  };
}
