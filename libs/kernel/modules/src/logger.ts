import { oneService, type Service } from './service.js';

/** A structured log. A pino logger fits, and so does `console`. */
export interface Logger {
  info(facts: object, message: string): void;
  warn(facts: object, message: string): void;
  error(facts: object, message: string): void;
}

/** The service through which modules log. */
export const Logger: Service<Logger, 'one'> = oneService('Logger');
