import { expect, it } from 'vitest';
import { openAdmin } from '../admin.fixture.js';

it('shows a dispute wherever its sale is, and ships only when someone who may refund has said so', async () => {
  const { boss, staff, sell, mug, card, checkout } = await openAdmin();
  const [{ id, totals }] = [await sell([mug(3)]), await sell([mug()])];
  const path = `/admin/sales/${id}`;
  const { reference } = (await checkout.get(id)).payment;
  const outcome = { status: 'paid', reference, amount: totals.total };
  const dispute = (status) => {
    const details = {
      reference: 'dp_1',
      reason: '<b>fraud</b>',
      respondBy: new Date('2030-02-01'),
    };
    const told = { ...details, status, amount: totals.total };
    card.readNotification = async () => ({
      kind: 'news',
      attemptId: reference,
      outcome,
      dispute: told,
    });
    return checkout.notify('card', {});
  };
  const listed = async (status) =>
    (await boss.open(`/admin/sales?status=${status}`)).rows.map((row) =>
      `${row[0]} ${row[1]}`.trim(),
    );

  const beforehand = await boss.open(path);
  await dispute('open');
  expect((await beforehand.submit('/shipment')).status).toBe(409);
  const whileOpen = await boss.open(path);
  expect(whileOpen.text).toMatch(
    /Dispute: open.*\$30\.00Reason<b>fraud<\/b>Casedp_1Answer by.*on hold.*\$30\.00 disputed/s,
  );
  expect(whileOpen.html).not.toContain('/shipment"');
  expect((await staff('packer', ['sales.view', 'sales.ship']).open(path)).html).not.toContain(
    'ship-anyway',
  );
  expect([await listed('disputed'), await listed('to-ship')]).toEqual([
    ['1001 on hold disputed paid'],
    ['1002 to be shipped paid'],
  ]);
  expect((await boss.open('/admin')).text).toMatch(/Disputes.*1001Answer by.*\$30\.00/);

  await dispute('lost');
  expect((await whileOpen.submit('/ship-anyway')).status).toBe(409);
  expect((await boss.open('/admin')).text).toContain('1001Lost. Cancel it, or ship anyway');
  const lifted = await (await boss.open(path)).submit('/ship-anyway');
  expect((await lifted.submit('/shipment')).text).toMatch(
    /Dispute lost\..*Shipped 3 × mug|Shipped 3 × mug.*Dispute lost\./s,
  );
  expect((await boss.open('/admin')).text).not.toContain('Disputes');
  expect((await boss.open('/admin/log')).text).toContain('lifted the hold');
});
