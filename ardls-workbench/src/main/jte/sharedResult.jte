@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param RankingView view
@param String back
@template.part.page(title = study.goal(), problem = frame.problem(), kind = "narrow", content = @`
  <section class="card welcome">
    <p class="kicker">The group’s ranking</p>
    <h1>${study.goal()}</h1>
    @if(view.ranking().isEmpty())
      <p>There is no ranking yet. Please look again in a moment.</p>
    @else
      @template.part.bars(bars = view.ranking(), kind = "large")
      @if(!study.closed() || !view.open().isEmpty())<p class="note">This is provisional, as not all answers are in.</p>@endif
    @endif
    <p class="actions"><a class="button" href="${back}">Back to your page</a></p>
  </section>
`)
