import type { Customer } from '@mortise/customer';
import { withQuery, type Answer, type Handler } from '@mortise/web-kit';
import type { ShopVisit } from '../visit.js';

/** No account page takes a customer's id, so none can be pointed at another customer. */
export function signedIn(
  handle: (visit: ShopVisit, customer: Customer) => Answer | Promise<Answer>,
): Handler<ShopVisit> {
  return (visit) => {
    if (visit.customer) return handle(visit, visit.customer);
    return {
      redirect: withQuery('/account/sign-in', {
        next: visit.request.method === 'GET' ? visit.view.address : null,
      }),
    };
  };
}
