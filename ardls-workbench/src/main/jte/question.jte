@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param GuestPages.AskView view
@template.part.invited(frame = frame, title = view.question().title(), guest = view.guest(), content = @`
  @template.part.given(frame = frame, question = view.justAnswered())
  <div class="card">@template.part.ask(frame = frame, view = view.question())</div>
  <p class="note centred">${frame.say("ask.saved")} <a href="${view.guest().address()}">${frame.say("ask.stop")}</a></p>
`)
