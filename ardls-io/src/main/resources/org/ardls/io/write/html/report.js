// The sliders. The page is complete without them.
(() => {
  'use strict';
  const ROWS_SHOWN = 12;
  const EQUAL = 1e-6; // weights this close share a rank, as in the solver

  const panel = document.getElementById('what-if');
  if (!panel) return;
  const sliders = [...panel.querySelectorAll('input')];
  const judged = sliders.map(slider => Number(slider.dataset.weight));
  const list = panel.querySelector('ol');
  const rows = [...list.children].map((element, place) => ({
    element,
    place,
    name: element.querySelector('.name').textContent,
    merits: element.dataset.merits.split(' ').map(Number),
  }));
  const sum = values => values.reduce((total, value) => total + value, 0);
  const percent = share => (100 * share).toFixed(1) + '%';
  let weights = judged;

  // The others keep their proportions; once they have none left, they return to the judged ones.
  function withWeight(moved, weight) {
    const others = [weights, judged, judged.map(() => 1)]
      .map(all => all.map((value, c) => (c === moved ? 0 : value)))
      .find(rest => sum(rest) > 0);
    const scale = (1 - weight) / sum(others);
    return others.map((value, c) => (c === moved ? weight : value * scale));
  }

  function rank() {
    const totals = rows.map(row => sum(row.merits.map((merit, c) => merit * weights[c])));
    const whole = sum(totals);
    const ranking = rows.map(row => ({ ...row, weight: totals[row.place] / whole }));
    ranking.sort((a, b) => b.weight - a.weight);
    let leader = 0;
    ranking.forEach((row, k) => {
      if (ranking[leader].weight - row.weight > EQUAL) leader = k;
      row.rank = leader + 1;
    });
    return ranking.sort((a, b) => a.rank - b.rank || a.place - b.place);
  }

  function show() {
    sliders.forEach((slider, c) => {
      slider.value = 100 * weights[c];
      slider.nextElementSibling.textContent = percent(weights[c]);
    });
    const ranking = rank();
    ranking.forEach(({ element, weight, rank }, k) => {
      element.hidden = k >= ROWS_SHOWN;
      element.classList.toggle('first', rank === 1);
      element.querySelector('.rank').textContent = rank;
      element.querySelector('.fill').style.width = percent(weight / ranking[0].weight);
      element.querySelector('.value').textContent = percent(weight);
      list.append(element);
    });
    const winners = ranking.filter(row => row.rank === 1);
    panel.querySelector('[role=status]').textContent =
      winners.length > 1
        ? `${winners.length} share the lead.`
        : `"${winners[0].name}" ${winners[0].place === 0 ? 'leads' : 'now leads'}.`;
  }

  sliders.forEach((slider, c) =>
    slider.addEventListener('input', () => {
      weights = withWeight(c, slider.value / 100);
      show();
    }),
  );
  panel.querySelector('button').addEventListener('click', () => {
    weights = judged;
    show();
  });
  show();
  panel.hidden = false;
})();
