@import org.ardls.workbench.pages.QuestionView
@param QuestionView.Choice choice
@param String subject = ""
<button class="choice" name="value" value="${choice.value()}" aria-current="${choice.chosen() ? "true" : null}">@if(!subject.isEmpty())<span class="unseen">${subject} is </span>@endif${choice.label()}</button>
