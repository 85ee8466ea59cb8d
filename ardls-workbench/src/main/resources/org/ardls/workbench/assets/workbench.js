// Comforts only: every page works without this file.
'use strict';

document.documentElement.classList.add('with-scripts');

// A button copies the link beside it. Pages over plain http have no clipboard object, and use the older command.
document.addEventListener('click', async event => {
  const button = event.target.closest('[data-copy]');
  if (!button) return;
  const field = document.getElementById(button.dataset.copy);
  field.select();
  const copied = navigator.clipboard
    ? await navigator.clipboard.writeText(field.value).then(() => true, () => false)
    : document.execCommand('copy');
  button.textContent = copied ? 'Copied' : 'Press Ctrl+C';
});

// A file that is chosen, or dropped anywhere on the page, is sent at once.
const upload = document.querySelector('[data-drop]');
if (upload) {
  const chooser = upload.elements.file;
  const send = () => {
    if (chooser.files.length === 0) return;
    const most = Number(upload.dataset.mostBytes);
    chooser.setCustomValidity(chooser.files[0].size > most ? `The workbench takes files of up to ${most / 2 ** 20} MB.` : '');
    upload.requestSubmit();
  };
  const holdsFile = event => event.dataTransfer.types.includes('Files');
  chooser.addEventListener('change', send);
  document.addEventListener('dragover', event => {
    if (!holdsFile(event)) return;
    event.preventDefault();
    upload.classList.add('dragging');
  });
  document.addEventListener('dragleave', () => upload.classList.remove('dragging'));
  document.addEventListener('drop', event => {
    if (!holdsFile(event)) return;
    event.preventDefault();
    upload.classList.remove('dragging');
    chooser.files = event.dataTransfer.files;
    send();
  });
}

// A cell says whether it was saved, and the page says when the server is gone.
document.addEventListener('htmx:afterRequest', event => {
  const { elt, xhr } = event.detail;
  const answered = [200, 204, 409, 422, 429, 507].includes(xhr.status);
  document.getElementById('offline').hidden = answered;
  if (elt.matches('input, select')) {
    const saved = xhr.status === 200;
    elt.setAttribute('aria-invalid', String(!saved));
    if (saved) elt.form.elements[`was-${elt.name}`].value = elt.value.trim();
    const unsaved = elt.form.querySelectorAll('[aria-invalid=true]').length;
    document.getElementById('saved').textContent = unsaved > 0 ? 'What is marked is not saved' : 'Saved';
  }
});

// The replies to cells that were typed in quick succession can overtake each other, and the older must not win.
document.addEventListener('htmx:oobBeforeSwap', ({ detail }) => {
  const version = element => Number(element?.dataset.version ?? 0);
  if (version(detail.fragment.firstElementChild) < version(detail.target)) detail.shouldSwap = false;
});

// A double click sends a form once. Twice would lose the links that the first reply holds.
document.addEventListener('submit', event => {
  const doubleClickMillis = 700;
  const form = event.target;
  if (event.timeStamp - Number(form.dataset.sentAt ?? -Infinity) < doubleClickMillis) event.preventDefault();
  else form.dataset.sentAt = event.timeStamp;
});
