import { defineDepartment, type Department } from '@mortise/catalog';

const attributes = {
  powerWatts: { label: 'Power', type: 'number', unit: 'W' },
  batteryHours: { label: 'Battery life', type: 'number', unit: 'h' },
  wireless: { label: 'Wireless', type: 'boolean' },
  energyClass: {
    label: 'Energy class',
    type: 'text',
    choices: ['A', 'B', 'C', 'D', 'E', 'F', 'G'],
  },
} as const;

/** The category `electronics`, with its attributes and filters. */
export const electronics: Department<typeof attributes> = defineDepartment(
  'electronics',
  attributes,
);
