import { commerceSlots } from '@mortise/web-commerce';
import { slots as coreSlots } from '@mortise/web-core';

/** The slots of the shop's and the admin's own pages. */
export const slots: typeof coreSlots & typeof commerceSlots = { ...coreSlots, ...commerceSlots };
