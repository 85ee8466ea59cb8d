@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param HistoryPage.HistoryView view
@template.part.owner(frame = frame, study = study, tab = "outline", title = "History", kind = "narrow", content = @`
  <h1>History</h1>
  <p class="lead">No answer is ever dropped. It counts again once the outline has its question.</p>
  @if(!view.deleted().isEmpty())
    <section id="deleted" class="card">
      <h2>No longer in the outline</h2>
      <ul class="rows">
        @for(var deleted : view.deleted())
          <li>
            <span>${deleted.title()}</span>
            <form method="post">
              @template.part.ticket(frame = frame)
              <input type="hidden" name="revision" value="${study.revision()}">
              <input type="hidden" name="step" value="${deleted.step()}">
              <button name="item" value="${deleted.item()}">Restore<span class="unseen"> ${deleted.title()}</span></button>
            </form>
          </li>
        @endfor
      </ul>
    </section>
  @endif
  <form id="versions" class="card" method="post">
    @template.part.ticket(frame = frame)
    <input type="hidden" name="revision" value="${study.revision()}">
    <h2>Versions of the outline</h2>
    <p class="soft">Going back is a change like any other: the outline then says what it cost, and you can undo it.</p>
    <ul class="rows">
      @for(var version : view.versions())
        <li>
          <span><strong>${version.step() + 1}.</strong> ${version.change().isEmpty() ? "As it began." : version.change()}</span>
          @if(version.step() == study.step())<span class="badge">Now</span>@else<button name="step" value="${version.step()}">Go back<span class="unseen"> to version ${version.step() + 1}</span></button>@endif
        </li>
      @endfor
    </ul>
  </form>
`)
