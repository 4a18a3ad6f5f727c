import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ComponentChildren } from 'preact';
import type { Input } from './input.js';
import type { Slot } from './slot.js';
import type { View } from './view.js';

/** One request for a page. */
export interface Visit {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly view: View;
  readonly params: Input;
  readonly query: Input;
  readonly form: Input;
  /** What modules have put in a slot. */
  readonly slot: <Props>(slot: Slot<Props>, props: Props) => Promise<ComponentChildren>;
  /** Sets a cookie that scripts and other sites cannot use. An empty value removes it. */
  readonly setCookie: (
    name: string,
    value: string,
    options?: { readonly seconds?: number; readonly path?: string },
  ) => void;
}

/** What a site knows of a visit when it begins. */
export interface VisitOptions {
  /** With one, forms carry a token made from it. */
  readonly session?: string | undefined;
  /** With none, the visitor chooses among `locales`. */
  readonly locale?: string;
  /** `web.locales`, if left out. */
  readonly locales?: readonly string[] | undefined;
  /** Of amounts that are typed, or shown from a bare number. The shop's, if left out. */
  readonly currency?: string | undefined;
  /** Every link, form and redirect of the visit goes through it. */
  readonly link?: ((address: string) => string) | undefined;
}

/** The content of a page. The shop or the admin puts its frame around it. */
export interface Page {
  readonly title: string;
  readonly body: ComponentChildren;
  readonly description?: string | undefined;
  /** The path under which search engines should list it. With none, they are asked not to. */
  readonly canonical?: string | undefined;
  readonly jsonLd?: object;
}

/** A page; a redirect within the shop, with a notice to show there; one to another site; or a reply that has been sent. */
export type Answer =
  | Page
  | { readonly redirect: string; readonly notice?: string; readonly permanent?: boolean }
  | { readonly leaveFor: string }
  | FastifyReply;

/** Answers a visit. */
export type Handler<V extends Visit = Visit> = (visit: V) => Answer | Promise<Answer>;
