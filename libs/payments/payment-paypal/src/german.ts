import { ADDRESS_REFUSED } from './address.js';

/** A page translates a whole message, and checkout ends this one with its own advice. */
export const german: Readonly<Record<string, string>> = {
  [`${ADDRESS_REFUSED} Your basket is kept: try again, or pay another way.`]:
    'PayPal akzeptiert die Lieferadresse nicht. Prüfen Sie Ort, Region und Postleitzahl. Ihr Warenkorb bleibt erhalten.',
};
