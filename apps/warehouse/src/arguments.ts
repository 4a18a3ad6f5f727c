import { MAX_UNITS } from '@mortise/inventory';
import { InvalidArgumentError } from 'commander';

export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    const value = /^[-+]?\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= MAX_UNITS) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${MAX_UNITS}.`);
  };
}

export function itemName(text: string): string {
  if (/^\P{Cc}{1,200}$/u.test(text.trim())) return text.trim();
  throw new InvalidArgumentError('It must be 1 to 200 characters on one line.');
}

export function day(text: string): string {
  const date = new Date(`${text}T00:00Z`);
  // The round trip catches 30 February, which Date reads as a day in March.
  if (!Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === text) return text;
  throw new InvalidArgumentError('It must be a date such as 2031-03-01.');
}
