import { openModel } from '../model/model.fixture.js';
import { openWorld } from '../world.fixture.js';
import { checkMove, shelvesOf } from '../model/places.fixture.js';
import { diceFrom } from './dice.fixture.js';
import { extras } from './extras.fixture.js';
import { goodsFrom, stockShop } from './goods.fixture.js';
import { merchantSteps } from './merchant-steps.fixture.js';
import { merchantOf } from './merchant.fixture.js';
import { outcomeOf } from './outcome.fixture.js';
import { openPost } from './post.fixture.js';
import { providerSteps } from './provider-steps.fixture.js';
import { shopperSteps } from './shopper-steps.fixture.js';
import { spreadShop, unspread } from './spread.fixture.js';
import { openWallet } from './wallet.fixture.js';

const ORDERS = {
  ...{ ship: 6, takeBack: 4, refundLines: 5, refundAmount: 3 },
  ...{ cancel: 1, cancelRest: 2, retry: 4, payOwed: 1 },
};

/** How often each step is taken while shoppers crowd in, and then while the merchant works. */
const CROWD = {
  ...{ open: 3, scramble: 2, edit: 1, submit: 5, rush: 2, pay: 6, comeBack: 3, abandon: 2 },
  ...{ notify: 5, dashboard: 1, clear: 1, health: 4, wait: 4 },
  ...{ cancel: 1, cancelRest: 1, refundAmount: 1, cancelWhilePaying: 3, shareCard: 1, issue: 1 },
};
const WORK = {
  ...ORDERS,
  ...{ buy: 1, pay: 1, collect: 4, confirm: 2, waive: 1, race: 6, overtake: 8 },
  ...{ notify: 5, dashboard: 1, bounce: 4, clear: 2, health: 1, recover: 1, wait: 2 },
};
const NEWS = { notify: 4, reconcile: 2, comeBack: 1 };
const WHEN_SPREAD = new Map([
  [CROWD, { move: 2, transfer: 2 }],
  [WORK, { transfer: 3 }],
]);

/** The steps of a history, as the weights from which each is drawn. */
const PLAN = [
  ...Array(2).fill({ open: 1 }),
  ...Array(28).fill(CROWD),
  { payLate: 1, notify: 3 },
  { recover: 1 },
  ...[1, 2].flatMap(() => [{ buy: 1 }, { collect: 1 }, ...Array(18).fill(WORK)]),
];

/** Plays one random history, and checks the shelf against the model after each step. An even seed has two markets and two places. */
export async function play(seed, url, story) {
  const dice = diceFrom(seed);
  const { below, pick, oneIn, weighted } = dice;
  const goods = goodsFrom(dice);
  const settings = { basket: { holdFrom: pick(['basket', 'checkout']) } };
  const world = await openWorld(url, {
    ...{ ...goods.markets.default, stock: goods.stock, shippingInYen: goods.markets.jp.shipping },
    ...{ settings, extras },
  });
  const isSpread = seed % 2 === 0;
  const spread = isSpread ? await spreadShop({ world, dice }, goods) : unspread;
  const wallet = openWallet(world, dice);
  await wallet.issue();
  const model = openModel(world, goods, wallet, isSpread);
  const [post, merchant, purchases] = [openPost(world.providers), merchantOf(world, model), []];
  const cast = { world, dice, model, post, merchant, purchases, wallet, spread, isSpread };
  const redefine = await stockShop(cast, goods);
  story.push(await redefine());

  async function take(name, step) {
    let told;
    const outcome = await outcomeOf(async () => (told = await steps[name](step)));
    return `${name}: ${typeof told === 'string' ? told : outcome}`;
  }

  /** Holds the first step's call to a provider, on its way there or back, while the others run. */
  async function overtake(step, first, others) {
    const [moment, told] = [pick(['before', 'after']), []];
    async function meanwhile() {
      merchant.reachedProvider();
      for (const name of others) told.push(await take(name, swapped(step)));
    }
    // The shop takes any error for a provider's silence, so a finding is thrown from here.
    let interlude;
    step.node.hold = { moment, meanwhile: () => (interlude = meanwhile()) };
    const held = await take(first, step);
    step.node.hold = undefined;
    await interlude;
    return [held, ...told].join(`\n    held ${moment} the provider for `);
  }

  const steps = {
    ...shopperSteps(cast),
    ...providerSteps(cast),
    ...merchantSteps(cast),
    ...spread.steps,
    async race(step) {
      const [one, other] = [
        weighted(ORDERS),
        weighted({ ...ORDERS, ...NEWS, collect: 2, ...(isSpread && { transfer: 6 }) }),
      ];
      const told = await Promise.all([take(one, step), take(other, swapped(step))]);
      return told.join('\n    at once with ');
    },
    overtake(step) {
      const anything = {
        ...ORDERS,
        ...NEWS,
        confirm: 1,
        waive: 1,
        bounce: 3,
        clear: 2,
        dashboard: 1,
      };
      const others = Array.from({ length: 1 + below(3) }, () => weighted(anything));
      return overtake(step, weighted({ ...ORDERS, ...NEWS, ship: 0, cancel: 0 }), others);
    },
    cancelWhilePaying(step) {
      const [cancel, learn] = [pick(['cancel', 'cancelRest']), pick(['notify', 'comeBack'])];
      return oneIn(3)
        ? (steps.pay(step) ?? overtake(step, learn, [cancel]))
        : overtake(step, cancel, ['pay', learn]);
    },
  };

  for (const weights of PLAN) {
    const name = weighted({ ...weights, ...(isSpread && WHEN_SPREAD.get(weights)) });
    const [index, mayCrash] = [below(2), oneIn(weights === CROWD ? 5 : 8)];
    const [node, peer] = [world.nodes[index], world.nodes[mayCrash ? index : 1 - index]];
    const purchase = weights === CROWD || oneIn(8) ? dice.recent(purchases) : purchases.at(-1);
    const [step, shelves] = [{ node, peer, purchase }, isSpread && (await shelvesOf(world))];
    if (mayCrash) node.fuse = below(isSpread ? 55 : 40);
    const told = await take(name, step);
    const hasCrashed = await world.restart(index);
    const about = purchase ? `${purchase.sale.number} ${purchase.payment.method} ` : '';
    story.push(`${about}${told}${hasCrashed ? ' (crashed)' : ''}`);
    post.collect();
    world.clock.advance(1);
    const isRace = ['race', 'overtake'].includes(name);
    await model.check({ isRace });
    if (step.place && !isRace) checkMove(shelves, await shelvesOf(world), step.place);
    if (oneIn(10)) story.push(await redefine());
  }
  return cast;
}

function swapped({ node, peer, purchase }) {
  return { node: peer, peer: node, purchase };
}
