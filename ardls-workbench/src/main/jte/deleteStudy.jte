@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param HomePage.Listed view
@template.part.page(frame = frame, title = "Delete " + study.goal(), kind = "narrow", header = @`@template.part.brand()`, content = @`
  <form class="card" method="post">
    @template.part.ticket(frame = frame)
    <h1>${study.binned() ? "Erase" : "Delete"} “${study.goal()}”?</h1>
    <p>It holds ${PageWords.count(study.answers(), "answer")}@if(view.people() > 0), and has ${PageWords.people(view.people())} besides you@endif.</p>
    @if(study.binned())
      <p><strong>Erasing cannot be undone.</strong></p>
    @else
      <p>It goes to the bin, and its links stop working. You can restore it from there, with all its answers and links.</p>
    @endif
    <p class="actions">
      <button class="primary danger">${study.binned() ? "Erase for good" : "Move to the bin"}</button>
      <a class="button" href="/studies${study.binned() ? "" : "/" + study.id()}">Keep it</a>
    </p>
  </form>
`)
