// A list's order applies as soon as it is chosen. Without this, its form has a button.
for (const form of document.querySelectorAll('form[data-sorting]')) {
  form.querySelector('button').hidden = true;
  form.addEventListener('change', () => form.requestSubmit());
}
