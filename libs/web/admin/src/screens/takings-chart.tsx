import type { Takings } from '@mortise/sale';
import type { View } from '@mortise/web-kit';
import type { VNode } from 'preact';

const dueOf = ({ due = 0 }: Takings): number => due;
const receivedOf = (one: Takings): number => one.amount - dueOf(one);

interface ChartProps {
  readonly takings: readonly Takings[];
  readonly currency: string;
  /** Follows the heading, where there is a chart for each currency. */
  readonly suffix: string;
}

/** Each day's sales, with the money that has come for them below the money that is still due. */
export function TakingsChart({ takings, currency, suffix }: ChartProps, view: View): VNode {
  const { day, t } = view;
  const money = (amount: number): string => view.money({ amount, currency });
  const days = takings.length;
  const sum = (of: (one: Takings) => number, among = takings): number =>
    among.reduce((total, one) => total + of(one), 0);
  const highest = Math.max(1, ...takings.map(({ amount }) => amount));
  const heightOf = (amount: number): number => (amount / highest) * 100;
  const figures = [
    [t('Received'), money(sum(receivedOf)), 'key'],
    [t('Still due'), money(sum(dueOf)), 'key owing'],
    [t('Sales'), sum(({ sales }) => sales)],
    [t('Ordered today'), money(sum(({ amount }) => amount, takings.slice(-1)))],
  ] as const;
  return (
    <section class="panel">
      <h2>
        {t('Sales of the last {days} days', { days })}
        {suffix}
      </h2>
      <dl class="figures">
        {figures.map(([label, value, style]) => (
          <div>
            <dt class={style}>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <svg
        class="chart"
        viewBox={`0 0 ${days * 10} 100`}
        preserveAspectRatio="none"
        role="img"
        aria-label={t('Money received and due, by the day of the sale')}
      >
        {takings.map((one, index) => {
          const [received, due, x] = [
            heightOf(receivedOf(one)),
            heightOf(dueOf(one)),
            index * 10 + 1,
          ];
          return (
            <g>
              <title>
                {t('{day}: {received} received, {due} due', {
                  day: day(one.day),
                  received: money(receivedOf(one)),
                  due: money(dueOf(one)),
                })}
              </title>
              <rect class="none" x={x} y="99" width="8" height="1" />
              {received > 0 && <rect x={x} y={100 - received} width="8" height={received} />}
              {due > 0 && (
                <rect class="owing" x={x} y={100 - received - due} width="8" height={due} />
              )}
            </g>
          );
        })}
      </svg>
      <p class="axis muted">
        {[takings[0], takings.at(-1)].map((one) => (
          <span>{one && day(one.day)}</span>
        ))}
      </p>
    </section>
  );
}
