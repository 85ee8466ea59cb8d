@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param GuestPages.GuestView view
@template.part.page(title = study.goal(), problem = frame.problem(), kind = "narrow", content = @`
  !{var interview = view.interview(); String ask = view.address() + "/question"; String name = view.person().name();}
  <section class="card welcome">
    @if(interview.history().isEmpty() && !study.closed())
      <p class="kicker">Hello, ${name}. Your view is wanted</p>
      <h1>${study.goal()}</h1>
      @if(!study.outline().goal().description().isEmpty())<p class="about">${study.outline().goal().description()}</p>@endif
      @if(interview.total() == 0)
        <p>The questions are not ready yet. Please come back later.</p>
      @else
        <p>It takes ${PageWords.count(interview.needed(), "short question")}, and there are no wrong answers. Each is saved at once, so you can stop and go on another day.</p>
        <p class="soft">Only whoever invited you sees your answers, unless they choose to show them.</p>
      @endif
    @else
      <p class="kicker">${study.goal()}</p>
      @if(study.closed())
        <h1>This is closed</h1>
        <p>No more answers are taken. @if(interview.answered() > 0)Thank you for yours, ${name}.@endif</p>
      @elseif(interview.needed() > 0)
        <h1>Welcome back, ${name}</h1>
        <p>Your answers so far are saved. ${PageWords.count(interview.needed(), "more question")} will be enough.</p>
      @elseif(!interview.isSufficient())
        <h1>Thank you, ${name}</h1>
        <p>Your answers are saved. You skipped some questions; if you can answer a few of those after all, your view will count more fully. They are listed below.</p>
      @elseif(interview.open() > 0)
        <h1>That is enough. Thank you, ${name}</h1>
        <p>Your answers are saved, and you can stop here. If you have time, ${PageWords.count(interview.open(), "extra question")} would make your view more exact.</p>
      @else
        <h1>All done. Thank you, ${name}</h1>
        <p>Your answers are saved. You can close this page.</p>
      @endif
    @endif
    <p class="actions">
      @if(!study.closed() && interview.open() > 0)
        <a class="button ${interview.needed() > 0 ? "primary" : ""}" href="${ask}">${interview.history().isEmpty() ? "Start" : interview.needed() > 0 ? "Continue" : "Answer more"}</a>
      @endif
      @if(study.resultShown())<a class="button" href="${view.address()}/result">See the group’s ranking</a>@endif
    </p>
  </section>
  @if(!view.doubts().isEmpty())
    <section id="doubts" class="card attention">
      <h2>Would you like a second look?</h2>
      <p>For “${view.doubts().get(0).topic().node().name()}”, your answers do not quite fit together. Changing one of these may be enough. If you meant them all, leave them as they are.</p>
      <ul class="rows">
        @for(var doubt : view.doubts())
          <li><span>${doubt.answer()}</span> <a class="button" href="${ask}?q=${doubt.prompt().key()}">Look again<span class="unseen">: ${doubt.answer()}</span></a></li>
        @endfor
      </ul>
    </section>
  @endif
  @if(!interview.history().isEmpty())
    <details id="answers" class="card" open="${interview.needed() == 0 && !interview.isSufficient()}">
      <summary>Your answers</summary>
      @for(var answers : interview.topics())
        @if(answers.open() < answers.total())
          <h2>${answers.topic().title()}</h2>
          <ul class="rows">
            @for(var answer : view.history(answers).entrySet())
              !{String words = PageWords.answer(answers.topic(), answer.getKey(), answer.getValue());}
              <li><span>${words}</span> @if(!study.closed())<a href="${ask}?q=${answer.getKey().key()}">${answer.getValue().isNaN() ? "Answer" : "Change"}<span class="unseen">: ${words}</span></a>@endif</li>
            @endfor
          </ul>
        @endif
      @endfor
    </details>
  @endif
  <div class="card copy own">
    <label for="link">Your own link <span class="hint">It brings you back here on any device. Keep it to yourself.</span></label>
    <input id="link" value="${view.link()}" readonly>
    <button class="scripted" type="button" data-copy="link">Copy</button>
  </div>
`)
