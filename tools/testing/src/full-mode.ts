/** Whether Vitest runs with `--mode full`, in which tests take the time to try more cases. */
export const isFullMode: boolean = process.env.MODE === 'full';
