import { oneService, type CompositionReport, type Service } from '@mortise/modules';

/** What the running shop is made of. Only the app knows. */
export interface Wiring {
  report(): CompositionReport;
}

/** The service through which the app tells the Modules page what to draw. */
export const Wiring: Service<Wiring, 'one'> = oneService('Wiring');
