@import org.ardls.workbench.pages.QuestionView
@param QuestionView.Choice choice
<button class="choice" name="value" value="${choice.value()}" aria-label="${choice.spoken()}" aria-current="${choice.chosen() ? "true" : null}">${choice.label()}</button>
