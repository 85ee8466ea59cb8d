@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Quota
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param EntrancePages.JoinView view
@template.part.page(title = study.goal(), problem = frame.problem(), kind = "narrow", content = @`
  <form class="card welcome" method="post" action="/join">
    <p class="kicker">Your view is wanted</p>
    <h1>${study.goal()}</h1>
    @if(!study.outline().goal().description().isEmpty())<p class="about">${study.outline().goal().description()}</p>@endif
    @if(!view.earlier().isEmpty())
      <p class="notice undo"><span>Someone has already joined from this browser. Was it you?</span> <a class="button primary" href="${view.earlier()}">Yes, continue</a></p>
    @endif
    @if(study.closed())
      <p>This is closed, and takes no more answers.</p>
    @else
      <p>It takes ${PageWords.count(view.questions(), "short question")}. You need no account.</p>
      <input type="hidden" name="token" value="${view.secret()}">
      <label for="name">Your name <span class="hint">Whoever asks you will see it. Leave it empty to answer as a guest.</span></label>
      <input id="name" name="name" value="${frame.typed().text("name")}" maxlength="${Quota.NAME.most()}" autocomplete="name">
      <button class="${view.earlier().isEmpty() ? "primary" : null}">${view.earlier().isEmpty() ? "Join" : "Join as someone else"}</button>
    @endif
  </form>
`)
