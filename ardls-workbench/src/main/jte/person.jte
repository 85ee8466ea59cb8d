@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Typed
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param PersonPage.PersonView view
@template.part.owner(frame = frame, study = study, tab = "people", title = view.person().name(), kind = "narrow", content = @`
  !{var person = view.person(); String here = "/studies/" + study.id() + "/people/" + person.number();}
  <form class="card" method="post" action="${here}">
    <h1>${person.name()}</h1>
    <div class="columns two">
      <div><label for="name">Name</label><input id="name" name="name" value="${frame.typed().textOr("name", person.name())}" autocomplete="off" required></div>
      <div><label for="vote">Vote <span class="hint inline">2 counts twice</span></label><input id="vote" name="vote" value="${frame.typed().textOr("vote", Typed.text(person.vote()))}" inputmode="decimal" autocomplete="off" required></div>
    </div>
    <label class="tick"><input type="checkbox" name="left-out" checked="${frame.ticked("left-out", person.leftOut())}"> <span>Leave out of the result <span class="hint">The answers are kept, and can be counted again</span></span></label>
    <p class="actions"><button class="primary">Save</button> <a class="button" href="/studies/${study.id()}/people">Cancel</a></p>
  </form>
  @if(!person.isOwner())
    <form class="card" method="post" action="${here}/link">
      <h2>Link</h2>
      <p class="soft">${person.hasLink() ? "A new link ends the old one. Either way, the answers stay." : "They have no link, and so cannot answer."}</p>
      <p class="actions"><button>Make a new link</button> @if(person.hasLink())<button class="danger" formaction="${here}/revoke">Revoke the link</button>@endif</p>
    </form>
  @endif
  <section class="card">
    <h2>Answers</h2>
    @if(view.interview().answered() == 0)<p class="soft">None yet.</p>@endif
    @for(var answers : view.interview().topics())
      @if(!answers.given().isEmpty())
        !{var cr = view.crs().get(answers.topic().node().id());}
        <div class="heading"><h3>${answers.topic().title()}</h3>@if(cr != null)@template.part.badge(badge = RankingView.cr("CR ", cr))@endif</div>
        <ul class="notes">@for(var answer : answers.given().entrySet())<li>${PageWords.answer(answers.topic(), answer.getKey(), answer.getValue())}</li>@endfor</ul>
      @endif
    @endfor
  </section>
`)
