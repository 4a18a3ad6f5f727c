import assert from 'node:assert/strict';
import { parseFields, requireWellDeclared } from '@mortise/fields';
import { MortiseError } from '@mortise/modules';
import { answerOrError, assertKeptSecret, mistyped, secretInputsOf } from '../secrets.js';
import { openBalance } from './balance.js';
import type { PartSubject } from './subject.js';

const OPENING = 5000;
const RACERS = 12;

export const checks: Readonly<Record<string, (subject: PartSubject) => Promise<void>>> = {
  async 'has an id that fits in an address, a label, and inputs that a shopper can fill in'(
    subject,
  ) {
    const { id, label, inputs = [] } = subject.method;
    assert.match(id, /^[a-z][a-z\d-]*$/);
    assert.notEqual(label.trim(), '');
    requireWellDeclared(inputs);
    parseFields(inputs, (await openBalance(subject, OPENING)).input);
  },

  async 'finds the same funds each time, and spends nothing by looking'(subject) {
    const balance = await openBalance(subject, OPENING);
    assert.notEqual(await subject.method.isOffered?.(balance.payer), false);
    assert.notEqual(balance.funds.label.trim(), '');
    assert.equal(await balance.left(), OPENING);
    assert.deepEqual(await subject.method.lookUp(balance.input, balance.payer), balance.funds);
    assert.equal(await balance.left(), OPENING);
  },

  async 'takes no more than it is asked for'(subject) {
    const balance = await openBalance(subject, OPENING);
    assert.equal(await balance.take(1999), 1999);
    assert.equal(await balance.left(), OPENING - 1999);
  },

  async 'takes no more than the balance'(subject) {
    const balance = await openBalance(subject, OPENING);
    assert.equal(await balance.take(OPENING + 1), OPENING);
    assert.equal(await balance.take(1), 0);
    assert.equal(await balance.left(), 0);
  },

  async 'spends a balance once when takes race'(subject) {
    const balance = await openBalance(subject, OPENING);
    // Every take ends before one is judged, so that none outlives the subject.
    const takes = Array.from({ length: RACERS }, () => balance.take(1500));
    await Promise.allSettled(takes);
    const taken = (await Promise.all(takes)).reduce((all, one) => all + one, 0);
    assert.equal(taken, OPENING);
    assert.equal(await balance.left(), 0);
  },

  async 'leaves nothing of a take or a giving back that is rolled back'(subject) {
    const balance = await openBalance(subject, OPENING);
    const part = balance.newPart();
    await rolledBack(subject, () => balance.take(2000, part));
    assert.equal(await balance.left(), OPENING);
    // A transaction runs again after a deadlock, with the same part.
    assert.equal(await balance.take(2000, part), 2000);
    await rolledBack(subject, () => balance.giveBack(part, 2000, 'unpaid'));
    assert.equal(await balance.left(), OPENING - 2000);
  },

  async 'restores what it gives back, whole or in parts, to be spent again'(subject) {
    const balance = await openBalance(subject, OPENING);
    const [unpaid, refunded] = [balance.newPart(), balance.newPart()];
    await balance.take(2000, unpaid);
    await balance.take(OPENING - 2000, refunded);
    await balance.giveBack(unpaid, 2000, 'unpaid');
    assert.equal(await balance.left(), 2000);
    for (const left of [3000, 4000, 5000]) {
      await balance.giveBack(refunded, 1000, 'refund');
      assert.equal(await balance.left(), left);
    }
    assert.equal(await balance.take(OPENING), OPENING);
  },

  async 'refuses a wrong secret, and keeps secrets out of funds, errors and the log'(subject) {
    const { method } = subject;
    if (secretInputsOf(method).length === 0) return;
    const balance = await openBalance(subject, OPENING);
    const part = balance.newPart();
    await balance.giveBack(part, await balance.take(2000, part), 'unpaid');
    const wrong = mistyped(method, balance.input);
    const refusal = await answerOrError(() => method.lookUp(wrong, balance.payer));
    assert(
      refusal instanceof MortiseError,
      '`lookUp` must throw a MortiseError for a wrong secret.',
    );
    assertKeptSecret(subject, [balance.input, wrong], [balance.funds, refusal]);
  },
};

async function rolledBack({ database }: PartSubject, work: () => Promise<unknown>): Promise<void> {
  const failure = new Error('The sale failed after the money moved.');
  const failing = database.transaction(() => work().then(() => Promise.reject(failure)));
  await assert.rejects(failing, failure);
}
