// A list's order applies as soon as it is chosen. Without this, its form has a button.
for (const form of document.querySelectorAll('form[data-sorting]')) {
  form.querySelector('button').hidden = true;
  form.addEventListener('change', () => form.requestSubmit());
}

// The style sheet unfolds the filters beside a wide list. This does it for browsers that cannot.
const filters = document.querySelector('.narrowing > .filters');
if (filters && matchMedia('(width >= 60rem)').matches) filters.open = true;
