@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param GuestPages.GuestView view
@template.part.invited(frame = frame, title = study.goal(), guest = view.guest(), content = @`
  !{var interview = view.interview(); String ask = view.guest().address() + "/question"; String name = view.guest().name();}
  @template.part.given(frame = frame, question = view.justAnswered())
  <section class="card welcome">
    @if(interview.history().isEmpty() && !study.closed())
      <p class="kicker">${frame.say("guest.hello", "name", name)}</p>
      <h1>${study.goal()}</h1>
      @if(!study.outline().goal().description().isEmpty())<p class="about">${study.outline().goal().description()}</p>@endif
      @if(interview.total() == 0)
        <p>${frame.say("guest.notReady")}</p>
      @else
        <p>${frame.say("guest.length", "count", interview.needed())}</p>
        <p class="soft">${frame.say("guest.private")}</p>
      @endif
    @else
      <p class="kicker">${study.goal()}</p>
      @if(study.closed())
        <h1>${frame.say("guest.closed")}</h1>
        <p>${frame.say(interview.answered() > 0 ? "guest.closedThanks" : "refusal.closed", "name", name)}</p>
      @elseif(interview.needed() > 0)
        <h1>${frame.say("guest.again", "name", name)}</h1>
        <p>${frame.say("guest.left", "count", interview.needed())}</p>
      @elseif(!interview.isSufficient())
        <h1>${frame.say("guest.thanks", "name", name)}</h1>
        <p>${frame.say("guest.skipped")}</p>
      @elseif(interview.open() > 0)
        <h1>${frame.say("guest.enough", "name", name)}</h1>
        <p>${frame.say("guest.extra", "count", interview.open())}</p>
      @else
        <h1>${frame.say("guest.done", "name", name)}</h1>
        <p>${frame.say("guest.saved")}</p>
      @endif
    @endif
    <p class="actions">
      @if(!study.closed() && interview.open() > 0)
        <a class="button ${interview.needed() > 0 ? "primary" : ""}" href="${ask}">${frame.say(interview.history().isEmpty() ? "guest.start" : interview.needed() > 0 ? "guest.continue" : "guest.more")}</a>
      @endif
      @if(!study.closed() && interview.needed() == 0 && !interview.skipped().isEmpty())
        <a class="button" href="${ask}?q=${interview.skipped().get(0).key()}">${frame.say("guest.toSkipped")}</a>
      @endif
      @if(study.resultShown())<a class="button" href="${view.guest().address()}/result">${frame.say("guest.result")}</a>@endif
    </p>
  </section>
  @if(!view.doubts().isEmpty())
    <section id="doubts" class="card attention">
      <h2>${frame.say("doubt.title")}</h2>
      <p>${frame.say("doubt.text", "topic", view.doubts().get(0).topic().node().name())}</p>
      <ul class="rows">
        @for(var doubt : view.doubts())
          !{String words = new TopicWords(doubt.topic(), frame.language()).answer(doubt.prompt(), doubt.answer());}
          <li><span>${words}</span> <a class="button" href="${ask}?q=${doubt.prompt().key()}">${frame.say("doubt.look")}<span class="unseen">: ${words}</span></a></li>
        @endfor
      </ul>
    </section>
  @endif
  @if(!interview.history().isEmpty())
    <details id="answers" class="card" open="${interview.needed() == 0 && !interview.isSufficient()}">
      <summary>${frame.say("guest.answers")}</summary>
      @for(var answers : interview.topics())
        @if(answers.open() < answers.total())
          <h2>${answers.topic().title()}</h2>
          <ul class="rows">
            @for(var answer : view.history(answers).entrySet())
              !{String words = new TopicWords(answers.topic(), frame.language()).answer(answer.getKey(), answer.getValue());}
              <li><span>${words}</span> @if(!study.closed())<a href="${ask}?q=${answer.getKey().key()}">${frame.say(answer.getValue().isNaN() ? "answer.give" : "answer.change")}<span class="unseen">: ${words}</span></a>@endif</li>
            @endfor
          </ul>
        @endif
      @endfor
    </details>
  @endif
  <div class="card copy own">@template.part.ownLink(frame = frame, link = view.link())</div>
`)
