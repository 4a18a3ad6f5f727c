// Choosing a variant loads its page in the background and takes over the parts that follow the
// variant. The server stays the only judge of prices and stock, and what was typed is not touched.
const product = document.querySelector('[data-product]');
let loading;
let isAddingHeld = false;

async function choose(link) {
  loading?.abort();
  const mine = (loading = new AbortController());
  product.setAttribute('aria-busy', 'true');
  try {
    const response = await fetch(link.href, { signal: mine.signal });
    const page = new DOMParser().parseFromString(await response.text(), 'text/html');
    if (mine !== loading) return;
    takeOver(page, link);
    history.replaceState(null, '', link.href);
  } catch {
    if (mine === loading) location.assign(link.href);
    return;
  }
  loading = undefined;
  product.removeAttribute('aria-busy');
  if (isAddingHeld) product.querySelector('[data-follows="button"] button').click();
  isAddingHeld = false;
}

/** It throws before it changes anything if the page lacks a part, as a page of an error does. */
function takeOver(page, link) {
  const picker = link.closest('.picker');
  const pairs = [...product.querySelectorAll('[data-follows]')].map((part) => {
    const next = page.querySelector(`[data-follows="${part.dataset.follows}"]`);
    return [part, [...next.childNodes], next.innerHTML];
  });
  for (const [part, nodes, html] of pairs) {
    if (part.innerHTML === html) continue;
    const { scrollTop } = part;
    part.replaceChildren(...nodes);
    part.scrollTop = scrollTop;
  }
  for (const language of document.querySelectorAll('footer a[lang]'))
    language.search = `${link.search}&locale=${language.lang}`;
  for (const search of product.querySelectorAll('.picker input')) narrow(search);
  picker.querySelector('[aria-current]')?.focus({ preventScroll: true });
}

function narrow(search) {
  const wanted = search.value.trim().toLowerCase();
  for (const link of search.parentElement.querySelectorAll('a'))
    link.parentElement.hidden = !link.firstChild?.textContent.toLowerCase().includes(wanted);
}

product?.addEventListener('click', (event) => {
  const link = event.target.closest('.picker a, .thumbnails a');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  if (link.closest('.picker')) return void choose(link);
  const picture = product.querySelector(link.hash);
  const strip = picture.parentElement;
  strip.scrollBy(picture.getBoundingClientRect().left - strip.getBoundingClientRect().left, 0);
});

// While a choice is on its way the form still holds the one before, so adding waits for it.
product?.addEventListener('submit', (event) => {
  if (!loading || !event.target.elements.variantId) return;
  event.preventDefault();
  isAddingHeld = true;
});

// A page that comes back from the browser's memory has no choice on its way.
window.addEventListener('pageshow', ({ persisted }) => {
  if (!persisted) return;
  [loading, isAddingHeld] = [undefined, false];
  product?.removeAttribute('aria-busy');
});

for (const search of product?.querySelectorAll('.picker input') ?? []) {
  search.hidden = false;
  search.addEventListener('input', () => narrow(search));
  const chosen = search.parentElement.querySelector('[aria-current]');
  chosen.closest('ul').scrollTop = chosen.offsetTop - 60;
}
