@import org.ardls.core.text.Phrases
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param ItemPage.LossView view
@template.part.owner(frame = frame, study = study, tab = "outline", title = "Delete " + view.item().name(), kind = "narrow", content = @`
  <form class="card" method="post">
    @template.part.ticket(frame = frame)
    <input type="hidden" name="revision" value="${study.revision()}">
    <h1>Delete “${view.item().name()}”?</h1>
    @if(!view.below().isEmpty())<p>The criteria below it go too: ${Phrases.some(view.below())}.</p>@endif
    @if(view.answers().isEmpty())
      <p>No answer would stop counting.</p>
    @else
      <p><strong>${PageWords.count(view.answers().values().stream().mapToInt(count -> count).sum(), "answer")} would stop counting:</strong>
        ${Phrases.some(view.answers().entrySet().stream().map(loss -> loss.getValue() + " by " + (loss.getKey().isOwner() ? "you" : loss.getKey().name())).toList())}.</p>
    @endif
    <p class="soft">You can restore it at any time, with its answers.</p>
    <p class="actions"><button class="primary danger">Delete</button> <a class="button" href="/studies/${study.id()}">Keep it</a></p>
  </form>
`)
