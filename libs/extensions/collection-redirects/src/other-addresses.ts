import type { Site } from '@mortise/web-core';

const moved = { '/cart': '/basket', '/account/login': '/account/sign-in' };
const policies = new Map([
  ['legal-notice', 'imprint'],
  ['privacy-policy', 'privacy'],
  ['terms-of-service', 'terms'],
]);

/** Shopify's addresses that mail, bookmarks and descriptions link to, beside those of collections. */
export function redirectOtherAddresses(site: Site): void {
  for (const [from, redirect] of Object.entries(moved))
    site.page(from, () => ({ redirect, permanent: true }));
  // The page may not have been written yet, so this is not for good.
  site.page('/policies/:name', ({ params }) => {
    const name = params.text('name');
    return { redirect: `/pages/${policies.get(name) ?? encodeURIComponent(name)}` };
  });
}
