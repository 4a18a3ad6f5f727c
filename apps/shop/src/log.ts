import {
  Logger,
  defineModule,
  defineSettings,
  provide,
  setting,
  type Module,
} from '@mortise/modules';
import { pino } from 'pino';

const settings = defineSettings('log', {
  level: setting.choice({
    of: ['info', 'warn', 'error', 'silent'],
    default: 'info',
    description: 'The least that is logged. At info, that includes every request.',
  }),
});

/** One JSON object a line, on standard error, so that standard output is a command's answer alone. */
export const logModule: Module = defineModule({
  name: 'log',
  settings: [settings],
  provides: [
    provide(Logger, {
      uses: { settings },
      create: ({ settings: { level } }) =>
        pino(
          {
            level,
            timestamp: pino.stdTimeFunctions.isoTime,
            formatters: { level: (label) => ({ level: label }) },
          },
          process.stderr,
        ),
    }),
  ],
});
