// Checkout follows what is typed. Without this, its form has a button that updates it, and a step for review.
const form = document.querySelector('form[data-checkout]');
if (form) followTyping(form);

function followTyping(form) {
  const PAUSE_MS = 350;
  const PRICED = /^(email|shippingMethod|paymentMethod|postalCode|region|(.*\.)?country)$/;
  const announcer = form.querySelector('[data-announcer]');
  // Every change counts up. An answer is shown only if nothing that it depends on changed while it was awaited.
  let [changes, isStale, isUnsaved, isAsking, isLeaving] = [0, false, false, false, false];
  let [timer, released] = [undefined, Promise.resolve()];

  const showButtons = (areShown) => {
    for (const part of form.querySelectorAll('[data-unscripted]')) part.hidden = !areShown;
  };
  // Codes and secrets leave the page only when the shopper presses a button.
  const codes = () => [...form.querySelectorAll('input[autocomplete=off]')];

  function send(live) {
    const body = new URLSearchParams(new FormData(form));
    for (const { name } of codes()) body.delete(name);
    body.set('live', live);
    isUnsaved = false;
    return fetch(form.action, { method: 'POST', body, keepalive: live === 'keep' });
  }

  // One request is out at a time, so the shop also keeps the drafts in their order.
  async function catchUp() {
    clearTimeout(timer);
    if (isAsking || isLeaving || !(isStale || isUnsaved)) return;
    isAsking = true;
    const [asked, isQuote] = [changes, isStale];
    isStale = false;
    try {
      const response = await send(isQuote ? 'quote' : 'keep');
      if (!response.ok) throw new Error(`The shop answered ${response.status}.`);
      const html = await response.text();
      await released;
      if (isQuote && asked === changes && !isLeaving) {
        if (response.redirected) location.assign(response.url);
        else show(new DOMParser().parseFromString(html, 'text/html'));
      }
    } catch {
      showButtons(true);
    }
    isAsking = false;
    if (!isStale) form.removeAttribute('aria-busy');
    if (isStale || isUnsaved) timer = setTimeout(catchUp, PAUSE_MS);
  }

  function show(page) {
    const said = form.querySelector('[data-says]').dataset.says;
    for (const fresh of page.querySelectorAll('[data-live]')) {
      const old = form.querySelector(`[data-live="${fresh.dataset.live}"]`);
      if (old && shapeOf(old) !== shapeOf(fresh)) replace(old, fresh);
    }
    for (const { name, value } of page.querySelectorAll('[data-live] [type=radio][checked]')) {
      const own = [...form.elements].find((one) => one.name === name && one.value === value);
      if (own && PRICED.test(name)) own.checked = true;
    }
    form.querySelector('[data-order]').disabled = page.querySelector('[data-order]').disabled;
    const { says } = form.querySelector('[data-says]').dataset;
    if (says !== said) announcer.textContent = says;
  }

  // A part is left alone if it differs only in what its controls hold.
  function shapeOf(part) {
    if (part.dataset.key) return part.dataset.key;
    const copy = part.cloneNode(true);
    for (const control of copy.querySelectorAll('input:not([type=hidden]), option, textarea')) {
      control.removeAttribute('checked');
      control.removeAttribute('selected');
      if (control.matches('textarea')) control.textContent = '';
      else if (!control.matches('option, [type=radio]')) control.removeAttribute('value');
    }
    return copy.outerHTML;
  }

  function replace(old, fresh) {
    const focused = document.activeElement;
    const controls = [
      ...old.querySelectorAll('input:not([type=hidden]), select, textarea, button'),
    ];
    const part = document.importNode(fresh, true);
    old.replaceWith(part);
    for (const control of controls) {
      const isTicked = control.matches('[type=radio], [type=checkbox]');
      const twins = [...part.querySelectorAll('[name]:not([type=hidden])')].filter(
        ({ name }) => name === control.name,
      );
      const twin = twins.find(({ value }) => value === control.value) ?? twins[0];
      if (!twin) continue;
      // The shop decides whether a region or a method still suits the address.
      if (!/(region|Method)$/.test(control.name) && !control.matches('button'))
        twin[isTicked ? 'checked' : 'value'] = control[isTicked ? 'checked' : 'value'];
      if (control !== focused) continue;
      twin.focus({ preventScroll: true });
      if (control.selectionStart != null)
        twin.setSelectionRange?.(control.selectionStart, control.selectionEnd);
    }
  }

  form.addEventListener('input', ({ target }) => {
    if (codes().includes(target)) return;
    isUnsaved = true;
    if (PRICED.test(target.name) || target.name.endsWith('.region')) {
      [changes, isStale] = [changes + 1, true];
      form.setAttribute('aria-busy', 'true');
    }
    clearTimeout(timer);
    timer = setTimeout(catchUp, target.matches('select, [type=radio]') ? 0 : PAUSE_MS);
  });

  // No amount changes under a pressed button, so a click orders at the total that was there when it began.
  form.querySelector('[data-order]').addEventListener('pointerdown', () => {
    released = new Promise((resolve) => {
      for (const end of ['pointerup', 'pointercancel'])
        window.addEventListener(end, () => setTimeout(resolve, 50), { once: true });
    });
  });

  form.addEventListener('submit', (event) => {
    const isUpdate = event.submitter?.name === 'quote' && event.submitter.matches('.unseen');
    if (isUpdate && codes().every(({ value }) => value === '')) {
      event.preventDefault();
      isStale = true;
      void catchUp();
    } else {
      [isLeaving, isUnsaved] = [true, false];
    }
  });

  const keep = () => {
    if (isUnsaved) send('keep').catch(() => undefined);
  };
  document.addEventListener('click', ({ target }) => target.closest('a') && keep());
  window.addEventListener('pagehide', keep);
  window.addEventListener('pageshow', () => (isLeaving = false));
  showButtons(false);
}
