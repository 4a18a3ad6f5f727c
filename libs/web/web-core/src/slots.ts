import type { Staff } from './admin/admin-screens.js';
import { defineSlot, type Slot } from './pages/slot.js';

/** The slots that any site has, whatever it sells. */
export const slots: {
  readonly home: Slot<object>;
  readonly footer: Slot<object>;
  /** A list of links in the footer. Its content is `<li>` elements. */
  readonly footerLinks: Slot<object>;
  /** `customerId` is that of the customer who is signed in. */
  readonly account: Slot<{ readonly customerId: string }>;
  /** Above everything else on the dashboard. */
  readonly adminDashboardTop: Slot<{ readonly staff: Staff }>;
  readonly adminDashboard: Slot<{ readonly staff: Staff }>;
  readonly adminCustomer: Slot<{ readonly staff: Staff; readonly customerId: string }>;
} = {
  home: defineSlot('home'),
  footer: defineSlot('footer'),
  footerLinks: defineSlot('footer-links'),
  account: defineSlot('account'),
  adminDashboardTop: defineSlot('admin.dashboard.top'),
  adminDashboard: defineSlot('admin.dashboard'),
  adminCustomer: defineSlot('admin.customer'),
};
