import { defineSettings, setting, type Settings } from '@mortise/modules';

/** How long baskets hold stock, and how much of it. */
export interface BasketSettings {
  readonly holdFrom: 'basket' | 'checkout';
  readonly holdSeconds: number;
  readonly maxHoldSeconds: number;
  readonly maxUnitsPerLine: number;
  readonly maxLines: number;
  readonly maxHoldsPerClient: number;
  readonly keepDays: number;
}

const WEEK = 7 * 24 * 60 * 60;

/** The `basket` group of settings. */
export const BasketSettings: Settings<BasketSettings> = defineSettings<BasketSettings>('basket', {
  holdFrom: setting.choice({
    of: ['basket', 'checkout'],
    default: 'basket',
    description: 'Whether units are held from the moment they are in a basket, or from checkout.',
  }),
  holdSeconds: setting.integer({
    default: 900,
    min: 1,
    max: WEEK,
    envSuffix: 'HOLD_SECONDS',
    description: 'How long a hold lasts after the last change to the basket.',
  }),
  maxHoldSeconds: setting.integer({
    default: 3600,
    min: 1,
    max: WEEK,
    description: 'How long a hold can be kept alive by changes. Never less than one hold.',
  }),
  maxUnitsPerLine: setting.integer({
    default: 999,
    min: 1,
    max: 1_000_000,
    description: 'The most units of one variant in a basket.',
  }),
  maxLines: setting.integer({
    default: 500,
    min: 1,
    max: 5000,
    description: 'The most lines in a basket.',
  }),
  maxHoldsPerClient: setting.integer({
    default: 20,
    min: 1,
    max: 100_000,
    description: 'The most baskets with a live hold that one network address may have.',
  }),
  keepDays: setting.integer({
    default: 30,
    // A basket must be kept for longer than any hold lasts.
    min: 8,
    max: 3650,
    description: 'How long a basket is kept after its last change.',
  }),
});
