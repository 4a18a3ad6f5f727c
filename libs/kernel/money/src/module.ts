import {
  defineModule,
  defineSettings,
  oneService,
  provide,
  type Module,
  type Service,
  type Settings,
} from '@mortise/modules';
import { isCurrency } from './currency.js';

/** The currency that the shop trades in. */
export interface MoneySettings {
  readonly currency: string;
}

/** The `money` group of settings. */
export const MoneySettings: Settings<MoneySettings> = defineSettings<MoneySettings>('money', {
  currency: {
    default: 'USD',
    envSuffix: 'CURRENCY',
    scoped: 'fixed',
    description:
      'The currency of every price. Only the admin can change it once there are products.',
    editable: {
      section: 'Shop',
      label: 'Currency',
      hint: 'You can change it until the first sale. Numbers stay as you typed them: 12.50 remains 12.50.',
      input: 'currency',
    },
    expects: 'an ISO 4217 code such as USD or EUR',
    parse(raw) {
      const code = typeof raw === 'string' ? raw.trim().toUpperCase() : '';
      return isCurrency(code) ? code : undefined;
    },
  },
});

/** The same value as a service, which a module that must also start without `moneyModule` uses through `ifProvided`. */
export const ShopCurrency: Service<MoneySettings, 'one'> = oneService('ShopCurrency');

/** Declares the shop's currency. */
export const moneyModule: Module = defineModule({
  name: 'money',
  settings: [MoneySettings],
  provides: [
    provide(ShopCurrency, { uses: { money: MoneySettings }, create: ({ money }) => money }),
  ],
});
