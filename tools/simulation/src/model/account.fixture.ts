// The rules of docs/fulfilment.md, written again without any of the shop's code. Each takes one way
// that a sale may stand and an order that was carried out, and gives every way that it may stand
// now: none if the order should have been refused, and several where the shop is free to choose.

/**
 * `shipped`, `withdrawn` and `returned` count only units that have not been paid back. `kept` are
 * paid back and with the shopper. `restocked` went back with an amount, so their line may still be refunded.
 * `named` counts all that have been refunded at their price. Units go by their line, and `parts` is the stock that one takes.
 */
export function openAccount(lines, shipping) {
  const empty = {
    shipped: 0,
    kept: 0,
    withdrawn: 0,
    returned: 0,
    restocked: 0,
    named: 0,
    writtenOff: 0,
  };
  return {
    units: Object.fromEntries(
      lines.map(({ id, quantity, price, parts }) => [
        id,
        { ...empty, price, parts, toShip: quantity },
      ]),
    ),
    total: lines.reduce((all, { quantity, price }) => all + quantity * price, shipping),
    /** What is left to pay back of the charge for shipping. */
    shipping,
    /** The price of the units and shipping that the merchant has chosen to pay back. */
    promised: 0,
    /** Refunds by amount. One that may have gone towards an older debt is not `isSure`. */
    gifts: [],
    /** Money that the merchant recorded against an invoice. */
    collected: 0,
    keys: [],
    hasShipped: false,
    isCancelled: false,
    /** Whether a plain `cancel` has left it to the merchant to send the money. */
    isLeftToMerchant: false,
  };
}

/** The least and the most that the merchant's orders give back to the shopper. */
export function givenBack({ promised, gifts, total }) {
  const sum = (list) =>
    Math.min(
      total,
      list.reduce((all, { amount }) => all + amount, promised),
    );
  return { least: sum(gifts.filter(({ isSure }) => isSure)), most: sum(gifts) };
}

/** Turns a list of units into one of lines. Anything else, such as `restock: true`, stays as it is. */
function byLine(units) {
  if (!Array.isArray(units)) return units;
  return units.map(({ variantId, lineId, quantity }) => ({ line: lineId ?? variantId, quantity }));
}

/** Takes units from the groups in turn, and says how many came from each, or nothing if there are too few. */
function take(units, quantity, groups) {
  const taken = { toShip: 0, shipped: 0, kept: 0, withdrawn: 0, returned: 0 };
  for (const group of groups) {
    taken[group] = Math.min(units[group], quantity);
    units[group] -= taken[group];
    quantity -= taken[group];
  }
  return { ...taken, isShort: quantity > 0 };
}

function payFor(account, units, quantity) {
  account.promised += quantity * units.price;
  units.named += quantity;
}

function payShipping(account) {
  account.promised += account.shipping;
  account.shipping = 0;
}

/** Tries a change on a copy for each choice, and keeps the copies for which it did not answer false. */
function either(before, choices, change) {
  return choices.flatMap((choice) => {
    const account = structuredClone(before);
    return change(account, choice) === false ? [] : [account];
  });
}

const only = (before, change) => either(before, [undefined], change);

function ship(before, { answer, terms }, { waived }) {
  const isPaidBackInFull = givenBack(before).least - waived >= before.total;
  if (isPaidBackInFull) return [];
  const rest = Object.entries(before.units).map(([line, { toShip }]) => ({
    line,
    quantity: toShip,
  }));
  return only(before, (account) => {
    account.hasShipped = true;
    const lines = byLine(answer?.lines) ?? terms.lines ?? rest;
    return (
      lines.some(({ quantity }) => quantity > 0) &&
      lines.every(({ line, quantity }) => {
        account.units[line].shipped += quantity;
        return !take(account.units[line], quantity, ['toShip']).isShort;
      })
    );
  });
}

function takeBack(before, { terms: { lines, restock, refund, refundShipping } }) {
  const orders = [
    ['shipped', 'kept'],
    ['kept', 'shipped'],
  ];
  return either(before, orders, (account, groups) => {
    for (const { line, quantity } of lines) {
      const units = account.units[line];
      const { shipped, isShort } = take(units, quantity, groups);
      if (isShort) return false;
      if (!restock) units.writtenOff += quantity;
      if (refund) payFor(account, units, shipped);
      else units.returned += shipped;
    }
    if (refund && refundShipping) payShipping(account);
  });
}

/** Every way to read some lines if up to `repeated` units of each may be a retry, and so not new. */
function readingsOf([first, ...others], repeated) {
  if (!first) return [[]];
  const { line, quantity } = first;
  return Array.from({ length: 1 + Math.min(quantity, repeated(line)) }).flatMap((_, fewer) =>
    readingsOf(others, repeated).map((rest) => [{ line, quantity: quantity - fewer }, ...rest]),
  );
}

function refundLines(before, { terms: { lines, shipping, restock, shipped } }, { mayBeInDebt }) {
  const isAllowed = (group) =>
    shipped === undefined || shipped === ['shipped', 'returned'].includes(group);
  const readings = readingsOf(lines, (id) => (mayBeInDebt ? before.units[id].named : 0));
  const choices = readings.flatMap((fresh) => [
    [fresh, ['withdrawn', 'returned', 'toShip', 'shipped', 'restocked']],
    [fresh, ['returned', 'withdrawn', 'toShip', 'shipped', 'restocked']],
  ]);
  return either(before, choices, (account, [fresh, groups]) => {
    for (const { line, quantity } of fresh) {
      const units = account.units[line];
      const taken = take(units, quantity, groups.filter(isAllowed));
      if (taken.isShort) return false;
      if (!restock) units.writtenOff += taken.toShip;
      if (!restock) units.kept += taken.shipped;
      payFor(account, units, quantity);
    }
    if (shipping) payShipping(account);
  });
}

function refundAmount(before, { terms: { amount, restock, key }, outcome }, facts) {
  const all = Object.entries(before.units);
  const hasUnshipped = all.some(([, { toShip }]) => toShip > 0);
  const rest = all.map(([line, { toShip, shipped, kept }]) => ({
    line,
    quantity: hasUnshipped ? toShip : shipped + kept,
  }));
  const earlier = (id) => before.units[id].named + before.units[id].restocked;
  // After an earlier refund of units, `true` no longer plainly means the shipped ones.
  const mayMeanNone = !hasUnshipped && all.some(([id]) => earlier(id) > 0);
  const readings =
    restock === true
      ? [rest, ...(mayMeanNone ? [[]] : [])]
      : readingsOf(restock || [], (id) => (facts.mayBeInDebt ? earlier(id) : 0));
  const choices = readings.flatMap((moved) => [
    [moved, ['toShip', 'shipped', 'kept']],
    [moved, ['toShip', 'kept', 'shipped']],
  ]);
  return either(before, choices, (account, [moved, groups]) => {
    for (const { line, quantity } of moved) {
      const units = account.units[line];
      const { toShip, shipped } = take(units, quantity, groups);
      units.restocked += toShip + shipped;
    }
    // Refused to the merchant's face, it lapses, unless another call heard the refusal first.
    if (outcome === 'refund-refused' && !restock && !facts.isRace) return;
    account.gifts.push({ amount, key, isSure: outcome === 'ok' && !facts.mayBeInDebt });
  });
}

function refund(before, order, facts) {
  // The same order straight after its refusal is for the same units and the same money.
  const hasRestocked = Object.values(before.units).some(({ restocked }) => restocked > 0);
  if (facts.isRetry && (order.terms.lines || (order.terms.restock && hasRestocked)))
    return [before];
  const after = (order.terms.lines ? refundLines : refundAmount)(before, order, facts);
  // Money that came for a sale that was never made has no units to move.
  return facts.isSold ? after : [before, ...after];
}

function withdraw(account) {
  for (const units of Object.values(account.units)) {
    units.withdrawn += units.toShip;
    units.toShip = 0;
  }
  account.isCancelled = !account.hasShipped;
}

function payForWithdrawn(account) {
  for (const units of Object.values(account.units)) {
    payFor(account, units, units.withdrawn);
    units.withdrawn = 0;
  }
}

/** The cancelled units come off an invoice that is still open. Earlier refunds may have closed it. */
function cancel(before, _order, { invoiced = 0 }) {
  const unpaid = before.hasShipped ? invoiced - before.collected : 0;
  const choices = unpaid <= 0 ? [false] : unpaid > givenBack(before).most ? [true] : [true, false];
  return either(before, choices, (account, isOpen) => {
    withdraw(account);
    if (isOpen) payForWithdrawn(account);
    account.isLeftToMerchant ||= account.isCancelled && !before.isCancelled;
  });
}

const cancelRest = (before) =>
  only(before, (account) => {
    withdraw(account);
    payForWithdrawn(account);
    if (!account.hasShipped) payShipping(account);
    account.isLeftToMerchant = false;
  });

const collect = (before, { terms }) =>
  only(before, (account) => void (account.collected += terms.amount));

const rules = { ship, takeBack, refund, cancel, cancelRest, collect };

/** Every way that the account may stand after an order with its outcome. */
export function after(account, order, facts) {
  const { kind, outcome, terms } = order;
  const isCarriedOut = outcome === 'ok' || outcome === 'refund-refused';
  if (!rules[kind] || !(isCarriedOut || outcome === 'crash')) return [account];
  if (account.keys.includes(terms.key)) {
    const doubted = (gift) => (gift.key === terms.key ? { ...gift, isSure: false } : gift);
    return [outcome === 'ok' ? account : { ...account, gifts: account.gifts.map(doubted) }];
  }
  const keys = terms.key ? [...account.keys, terms.key] : account.keys;
  const done = rules[kind](
    { ...account, keys },
    { ...order, terms: { ...terms, lines: byLine(terms.lines), restock: byLine(terms.restock) } },
    facts,
  );
  if (isCarriedOut) return done;
  // A sale that awaits payment is cancelled in one transaction, and paid back in the next.
  const halfDone =
    kind === 'cancelRest' && !facts.wasCompleted ? cancel(account, order, facts) : [];
  return [account, ...halfDone, ...done];
}
