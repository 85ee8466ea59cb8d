// Selecting cells on the sheet of a dropped file, by pointer or by keyboard. Without this, their range is typed.
'use strict';

(() => {
  const sheet = document.getElementById('grid');
  const form = document.getElementById('say');
  const rows = [...sheet.tBodies[0].rows].map(row => [...row.querySelectorAll('td')]);
  const cells = rows.flat();
  const at = cell => [cell.parentElement.sectionRowIndex, cell.cellIndex - 1];
  const marked = cells.filter(cell => cell.classList.contains('selected'));
  let anchor = marked[0] ?? cells[0];
  let active = anchor;
  let dragging = false;

  sheet.setAttribute('role', 'grid');
  sheet.setAttribute('aria-multiselectable', 'true');
  sheet.setAttribute('aria-describedby', 'keys');
  sheet.parentElement.removeAttribute('tabindex');
  cells.forEach(cell => cell.setAttribute('aria-selected', String(marked.includes(cell))));
  active.tabIndex = 0;
  sheet.parentElement.scrollTo(active.offsetLeft - 200, active.offsetTop - 120);

  // Only judgements have a place, a person and names.
  const showFields = () => {
    document.getElementById('of-judgements').hidden = ['nothing', 'table'].includes(form.elements.as.value);
  };
  form.elements.as.addEventListener('change', showFields);
  showFields();

  const select = (cell, extending) => {
    active.removeAttribute('tabindex');
    active = cell;
    anchor = extending ? anchor : cell;
    active.tabIndex = 0;
    active.focus();
    const [[top, bottom], [left, right]] = [0, 1].map(k => [at(anchor)[k], at(active)[k]].sort((a, b) => a - b));
    rows.forEach((row, r) => row.forEach((other, c) => {
      const within = r >= top && r <= bottom && c >= left && c <= right;
      other.classList.toggle('selected', within);
      other.setAttribute('aria-selected', String(within));
    }));
    const [first, last] = [rows[top][left].dataset.cell, rows[bottom][right].dataset.cell];
    form.elements.cells.value = first === last ? first : `${first}:${last}`;
    document.getElementById('cell').value = active.dataset.cell;

    // What the form held was about the block that was selected before.
    const found = document.getElementById('found-there');
    if (found.textContent) ['as', 'under', 'person', 'items'].forEach(name => { form.elements[name].value = ''; });
    found.textContent = '';
    showFields();
  };

  const goOn = () => {
    if (anchor === active && active.dataset.block) location.assign(active.dataset.block);
    else form.elements.as.focus();
  };

  sheet.addEventListener('mousedown', event => {
    const cell = event.target.closest('[data-cell]');
    if (!cell || event.button !== 0) return;
    event.preventDefault();
    dragging = true;
    select(cell, event.shiftKey);
  });
  sheet.addEventListener('mouseover', event => {
    const cell = event.target.closest('[data-cell]');
    if (cell && dragging) select(cell, true);
  });
  document.addEventListener('mouseup', () => { dragging = false; });
  sheet.addEventListener('dblclick', goOn);
  sheet.addEventListener('keydown', event => {
    const [row, column] = at(active);
    const next = {
      ArrowUp: rows[row - 1]?.[column], ArrowDown: rows[row + 1]?.[column],
      ArrowLeft: rows[row][column - 1], ArrowRight: rows[row][column + 1],
      Home: rows[row][0], End: rows[row].at(-1),
    };
    if (event.key in next) select(next[event.key] ?? active, event.shiftKey);
    else if (event.key === 'Enter') goOn();
    else if (event.key === 'F2') {
      document.getElementById('correcting').open = true;
      document.getElementById('cell').value = active.dataset.cell;
      document.getElementById('text').focus();
    } else return;
    event.preventDefault();
  });

  // After a step, the keyboard goes on where the next one is.
  const query = new URLSearchParams(location.search);
  if (query.has('cells') || query.has('after')) {
    const fault = query.has('after') ? document.getElementById('fault-1') : null;
    (fault ?? (form.elements.cells.value ? form.querySelector('#of-judgements:not([hidden]) #under') ?? form.elements.as : null)
      ?? document.querySelector('a[href="#goal"]'))?.focus();
  }
})();
