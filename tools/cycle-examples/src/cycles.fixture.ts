import { run } from '@mortise/testing';

/** Runs the adviser on an example, as its README says to. */
export function cyclesIn(folder: string, ...options: string[]) {
  const command = [
    'npx',
    '--no',
    'mortise-architecture',
    'cycles',
    folder,
    '--by',
    'folder',
    '--fail',
  ];
  return run([...command, ...options], { cwd: import.meta.dirname });
}
