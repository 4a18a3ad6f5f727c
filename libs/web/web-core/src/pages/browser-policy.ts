import cookie from '@fastify/cookie';
import formbody from '@fastify/formbody';
import helmet from '@fastify/helmet';
import { MortiseError } from '@mortise/modules';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { WebSettings } from '../settings.js';
import { originOf } from '../server/client.js';

/** What a site of pages may ask of the policy. */
export interface PolicyOptions {
  /** Allows this site's script files. */
  readonly ownScripts?: boolean;
  /** The site's address as a request knows it, for a site with more host names than that of `web.publicUrl`. */
  readonly originOf?: (request: FastifyRequest) => Promise<string>;
}

/** Gives a scope what pages need: cookies, forms from this site only, and a policy that allows no script unless asked. */
export async function applyBrowserPolicy(
  scope: FastifyInstance,
  web: WebSettings,
  options: PolicyOptions = {},
): Promise<void> {
  await scope.register(cookie);
  await scope.register(formbody);
  await scope.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      // There is no form-action, because it would block a form's redirect to a payment provider.
      directives: {
        defaultSrc: ["'none'"],
        styleSrc: ["'self'"],
        fontSrc: ["'self'"],
        imgSrc: ["'self'", 'https:', 'http:', 'data:'],
        ...(options.ownScripts && { scriptSrc: ["'self'"], connectSrc: ["'self'"] }),
        baseUri: ["'none'"],
        frameAncestors: ["'none'"],
      },
    },
    // A page's address can hold a secret id, so it must not be sent to the host of a picture.
    referrerPolicy: { policy: 'same-origin' },
    strictTransportSecurity: web.publicUrl.startsWith('https:') && { includeSubDomains: false },
  });
  scope.addHook('onRequest', (request, _reply, done) => {
    if (request.method !== 'POST') return done();
    refuseForeignForms(request, web, options).then(() => done(), done);
  });
}

/** Browsers say where a form came from, so another site cannot act with the visitor's cookies. */
async function refuseForeignForms(
  request: FastifyRequest,
  web: WebSettings,
  options: PolicyOptions,
): Promise<void> {
  const { origin, 'sec-fetch-site': site } = request.headers;
  const isOurs = site
    ? site === 'same-origin' || site === 'none'
    : origin === undefined ||
      origin === originOf(request, web) ||
      origin === (await options.originOf?.(request));
  if (!isOurs)
    throw new MortiseError('forbidden', 'foreign-form', 'This form was sent from another site.');
}

/** A cookie's value in a scope that `PageServer` has prepared, if it looks like one of the shop's tokens or ids. */
export function cookieOf({ cookies }: FastifyRequest, name: string): string | undefined {
  return /^[\w-]+$/.exec(cookies[name] ?? '')?.[0];
}
