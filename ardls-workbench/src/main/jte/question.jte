@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param QuestionView view
@template.part.page(title = view.title(), problem = frame.problem(), kind = "narrow", content = @`
  <div class="card">@template.part.ask(frame = frame, view = view)</div>
  <p class="note centred">Each answer is saved at once. <a href="${view.address().replace("/question", "")}">Stop for now</a></p>
`)
