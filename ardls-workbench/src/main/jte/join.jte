@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Quota
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param EntrancePages.JoinView view
@template.part.invited(frame = frame, title = study.goal(), content = @`
  <form class="card welcome" method="post" action="/join">
    @template.part.ticket(frame = frame)
    <p class="kicker">${frame.say("join.wanted")}</p>
    <h1>${study.goal()}</h1>
    @if(!study.outline().goal().description().isEmpty())<p class="about">${study.outline().goal().description()}</p>@endif
    @if(!view.earlier().isEmpty())
      <div id="earlier" class="notice">
        <p>${frame.say("join.earlier")}</p>
        <p class="actions">@for(var guest : view.earlier())<a class="button" href="${guest.address()}">${frame.say("join.continue", "name", guest.name())}</a>@endfor</p>
      </div>
    @endif
    @if(study.closed())
      <p>${frame.say("refusal.closed")}</p>
    @else
      @if(view.questions().isPresent())<p>${frame.say("join.length", "count", view.questions().getAsInt())}</p>@endif
      <input type="hidden" name="token" value="${view.secret()}">
      <label for="name">${frame.say("join.name")} <span class="hint">${frame.say("join.nameHint")}</span></label>
      <input id="name" name="name" value="${frame.typed().text("name")}" maxlength="${Quota.NAME.most()}" autocomplete="name">
      @for(int k = 0; k < view.choices().size(); k++)
      !{var question = view.choices().get(k); String field = "is-" + question.attribute();}
      <label for="choice-${k}">${question.attribute()}</label>
      <select id="choice-${k}" name="${field}" required>
        <option value="">${frame.say("join.choose")}</option>
        @for(var choice : question.choices())<option value="${choice}" selected="${frame.typed().text(field).equals(choice)}">${choice}</option>@endfor
      </select>
    @endfor
    <button class="primary">${frame.say(view.earlier().isEmpty() ? "join.join" : "join.other")}</button>
      <p class="note">${frame.say("join.elsewhere")}</p>
    @endif
  </form>
`)
