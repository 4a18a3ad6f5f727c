/** The providers' notifications on their way to the shop. Any may be lost, repeated or overtaken. */
export function openPost(providers) {
  const letters = [];

  async function deliver(node, letter) {
    await node.checkout.notify(letter.method, providers[letter.method].signed(letter.event));
    letter.hasArrived = true;
  }

  return {
    letters,
    deliver,

    /** `mustArrive` is for news that no look-up can replace, which a real provider sends until it is taken. */
    collect({ mustArrive = false } = {}) {
      for (const [method, provider] of Object.entries(providers)) {
        for (const event of provider.takeEvents())
          letters.push({ method, event, mustArrive: mustArrive || method === 'instant' });
      }
    },

    async deliverWhatMustArrive(node) {
      for (const letter of letters)
        if (letter.mustArrive && !letter.hasArrived) await deliver(node, letter);
    },
  };
}
