@param String warning
@if(!warning.isEmpty())
  <section id="other-winner" class="card attention" aria-labelledby="other-winner-title">
    <h2 id="other-winner-title">The file’s totals name another winner</h2>
    <p>${warning}</p>
  </section>
@endif
