import { defineDepartment, type Department } from '@mortise/catalog';

const attributes = {
  processor: { label: 'Processor', type: 'text' },
  memoryGb: { label: 'Memory', type: 'number', unit: 'GB' },
  storageGb: { label: 'Storage', type: 'number', unit: 'GB' },
  screenInches: { label: 'Screen', type: 'number', unit: 'in' },
  formFactor: { label: 'Form', type: 'text', choices: ['laptop', 'desktop', 'tablet', 'server'] },
} as const;

/** The category `computers`, with its attributes and filters. */
export const computers: Department<typeof attributes> = defineDepartment('computers', attributes);
