import type { Staff } from './admin/admin-screens.js';
import { defineSlot, type Slot } from './pages/slot.js';

/** The slots that any site has, whatever it sells. */
export const slots: {
  readonly home: Slot<object>;
  readonly footer: Slot<object>;
  readonly adminDashboard: Slot<{ readonly staff: Staff }>;
} = {
  home: defineSlot('home'),
  footer: defineSlot('footer'),
  adminDashboard: defineSlot('admin.dashboard'),
};
