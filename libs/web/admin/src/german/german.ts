import { frame } from './frame.js';
import { system } from './system.js';

export const german: Readonly<Record<string, string>> = {
  ...frame,
  ...system,
};
