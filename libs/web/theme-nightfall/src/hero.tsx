import type { Views } from '@mortise/storefront';

export const Hero: Views['Hero'] = ({ shopName, tagline }) => (
  <section>
    <p class="muted">{shopName}</p>
    <h1>{tagline || shopName}</h1>
  </section>
);
