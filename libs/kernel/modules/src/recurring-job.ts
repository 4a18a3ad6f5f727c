import { manyService, type Service } from './service.js';

/** Work that a serving app repeats. Every node runs it, so it must be safe to run twice at once. */
export interface RecurringJob {
  readonly name: string;
  readonly everySeconds: number;
  run(): Promise<unknown>;
}

/** The service through which modules hand their recurring work to the app. */
export const RecurringJob: Service<RecurringJob, 'many'> = manyService('RecurringJob');
