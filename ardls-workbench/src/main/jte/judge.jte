@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param JudgePage.JudgeView view
@template.part.owner(frame = frame, study = study, tab = "judge", title = view.question().map(QuestionView::title).orElse("Judge"), content = @`
  @if(view.interview().total() == 0)
    <div class="card welcome">
      <h1>Nothing to judge yet</h1>
      <p>Name at least two criteria or alternatives first.</p>
      <p class="actions"><a class="button primary" href="/studies/${study.id()}">Go to the outline</a></p>
    </div>
  @else
    @template.part.given(frame = frame, question = view.justAnswered())
    <div class="columns beside">
      <div class="card">
        @if(view.question().isPresent())
          @template.part.ask(frame = frame, view = view.question().get())
        @else
          <h1>No question is left</h1>
          <p>You have answered ${view.interview().answered()} of ${view.interview().total()}. To change an answer, or to see advice on those that contradict each other, open its table.</p>
          @if(!view.interview().skipped().isEmpty())<p><a href="/studies/${study.id()}/judge?q=${view.interview().skipped().get(0).key()}">${frame.say("guest.toSkipped")}</a></p>@endif
          <p class="actions"><a class="button primary" href="/studies/${study.id()}/meeting">See the whole result</a> <a class="button" href="/studies/${study.id()}/people">Ask other people</a></p>
        @endif
      </div>
      <div>
        @template.part.standing(study = study, view = view.ranking())
        @template.part.topics(study = study, interview = view.interview(), crs = view.crs())
      </div>
    </div>
  @endif
`)
