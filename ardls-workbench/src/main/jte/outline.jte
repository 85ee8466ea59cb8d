@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Quota
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param OutlinePage.OutlineView view
@template.part.owner(frame = frame, study = study, tab = "outline", title = "Outline", content = @`
  !{var outline = study.outline(); var goal = outline.goal(); String base = "/studies/" + study.id();}
  <div class="heading">
    <h1>${goal.name()}</h1>
    <a class="button" href="${base}/items/${goal.id()}">Edit<span class="unseen"> the goal</span></a>
  </div>
  @if(!goal.description().isEmpty())<p class="lead about">${goal.description()}</p>@endif
  @template.part.fileWarning(warning = study.fileWarning())
  @if(view.undo().isPresent() || view.redo().isPresent())
    <form id="turns" class="notice" method="post" action="${base}/undo">
      @template.part.ticket(frame = frame)
      <input type="hidden" name="revision" value="${study.revision()}">
      @if(view.redo().isPresent())
        !{var redo = view.redo().get();}
        <p class="undo"><span role="status">Undone: ${redo.change()}@if(redo.regained() > 0) <strong>Redo brings back ${PageWords.count(redo.regained(), "answer")}.</strong>@endif@if(redo.lost() > 0) With Redo, ${PageWords.count(redo.lost(), "answer")} would stop counting.@endif</span> <button formaction="${base}/redo">Redo</button></p>
      @endif
      @if(view.undo().isPresent())
        !{var undo = view.undo().get();}
        <p class="undo"><span role="status">Last change: ${undo.change()}@if(undo.lost() > 0) <strong>With Undo, ${PageWords.count(undo.lost(), "answer")} would stop counting until you redo it.</strong>@endif</span> <button>${undo.change().startsWith("Deleted ") ? "Restore" : "Undo"}</button></p>
      @endif
    </form>
  @endif
  <div class="columns beside">
    <div>
      <section class="card">
        <h2>Criteria</h2>
        @if(goal.children().isEmpty())
          <p class="soft">What matters for this decision? Three to seven are easiest to compare.</p>
        @else
          <p class="soft">Open one to describe it, or to choose whether it is compared, rated or measured.</p>
          <form method="post" action="${base}/move">
            @template.part.ticket(frame = frame)
            <input type="hidden" name="revision" value="${study.revision()}">
            @template.part.branch(study = study.id(), view = view, items = goal.children())
          </form>
        @endif
        <form class="add" method="post" action="${base}/criteria">
          @template.part.ticket(frame = frame)
          <input type="hidden" name="revision" value="${study.revision()}">
          <input type="hidden" name="parent" value="${goal.id()}">
          <label for="criteria">Add criteria <span class="hint">Type or paste one a line. Indent a line to put it below another; a colon starts a description.</span></label>
          <textarea id="criteria" name="criteria" rows="${goal.children().isEmpty() ? 5 : 2}" placeholder="${goal.children().isEmpty() ? "Cost: all that we pay in five years\nQuality\n  Durability\n  Finish" : null}" required>${frame.typed().text("criteria")}</textarea>
          <button class="${goal.children().isEmpty() ? "primary" : null}">Add criteria</button>
        </form>
      </section>
      <section class="card">
        <h2>Alternatives</h2>
        @if(outline.alternatives().isEmpty())
          <p class="soft">What can you choose from? Without any, the criteria themselves are ranked.</p>
        @else
          <form method="post" action="${base}/move">
            @template.part.ticket(frame = frame)
            <input type="hidden" name="revision" value="${study.revision()}">
            @template.part.branch(study = study.id(), view = view, items = outline.alternatives())
          </form>
        @endif
        <form class="add" method="post" action="${base}/alternatives">
          @template.part.ticket(frame = frame)
          <input type="hidden" name="revision" value="${study.revision()}">
          <label for="alternatives">Add alternatives <span class="hint">One a line. Or paste a table whose headings are your criteria, with a row of values for each.</span></label>
          <textarea id="alternatives" name="alternatives" rows="${outline.alternatives().isEmpty() ? 4 : 2}" required>${frame.typed().text("alternatives")}</textarea>
          <button class="${outline.alternatives().isEmpty() && !goal.children().isEmpty() ? "primary" : null}">Add alternatives</button>
        </form>
        @if(!goal.children().isEmpty())
          <form class="add" method="post" action="${base}/tables" enctype="multipart/form-data" data-drop data-most-bytes="${Quota.UPLOAD.most()}">
            @template.part.ticket(frame = frame)
            <div class="drop">
              <label for="file">Or drop a table here <span class="hint">A workbook or a CSV file. You see how it is read before anything changes.</span></label>
              <input id="file" name="file" type="file" required>
            </div>
            <button class="scriptless">Read the table</button>
          </form>
        @endif
      </section>
    </div>
    <div>
      <section id="questions" class="card">
        <h2>Questions</h2>
        @if(view.owner().total() == 0)
          <p class="soft">None yet. They appear once there are two things to compare.</p>
        @else
          <p><span class="figure">${view.guest().needed()}</span> for each person</p>
          @if(view.guest().total() > view.guest().needed())<p class="note">That is enough for a ranking. Whoever wants to be more exact can answer up to ${view.guest().total()}.</p>@endif
          @if(view.owner().total() > view.guest().total())<p class="note">${view.owner().total() - view.guest().total()} more are for you alone.</p>@endif
          <p class="actions stacked">
            @if(study.answers() > 0)<a class="button primary" href="${base}/meeting">See the ranking</a>@endif
            <a class="button ${study.answers() > 0 ? "" : "primary"}" href="${base}/judge">Judge it yourself</a>
            <a class="button" href="${base}/people">Ask other people</a>
          </p>
        @endif
      </section>
      <section id="musts" class="card">
      <h2>Musts</h2>
      @if(outline.terms().musts().isEmpty())
        <p class="soft">None. A must removes the alternatives that fail it, such as a bid without insurance.</p>
      @else
        <ul class="notes">@for(var must : outline.terms().musts())<li>${must.toString()}</li>@endfor</ul>
      @endif
      <p class="actions stacked"><a class="button" href="${base}/musts">${outline.terms().musts().isEmpty() ? "Add musts" : "Edit the musts, and see who fails"}</a></p>
    </section>
    <p class="note"><a href="${base}/history">History, and what was deleted</a></p>
      <p class="note"><a href="${base}/delete">Delete this decision</a></p>
    </div>
  </div>
`)
