@import java.util.Optional
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.QuestionView
@param Frame frame
@param Optional<QuestionView> question
@if(question.isPresent())
  <p id="given" class="notice undo"><span>${frame.say("ask.given", "answer", question.get().earlierWords())}</span> <a class="button" href="${question.get().link()}">${frame.say("answer.change")}</a></p>
@endif
