@import org.ardls.workbench.outline.Prompt
@import org.ardls.workbench.pages.*
@param Frame frame
@param QuestionView view
!{var interview = view.interview(); var topic = view.topic(); int seen = interview.history().size(); boolean fresh = !interview.history().containsKey(view.prompt());}
<form class="ask" method="post" action="${view.address()}">
  <input type="hidden" name="q" value="${view.prompt().key()}">
  <p class="headway">
    @if(!fresh)
      <span>An earlier question</span>
    @elseif(interview.needed() > 0)
      <span>Question ${seen + 1} of ${seen + interview.needed()}</span>
      <progress value="${seen}" max="${seen + interview.needed()}" aria-label="Progress"></progress>
    @else
      <span>Extra question, ${interview.open()} left. You can stop at any time.</span>
    @endif
  </p>
  <h1>${view.words()}</h1>
  @if(topic.path().size() > 2)<p class="soft">Part of ${RankingView.title(topic.path().subList(0, topic.path().size() - 1))}</p>@endif
  @if(!topic.node().description().isEmpty())<p class="about">${topic.node().description()}</p>@endif
  @if(view.isAnswered())<p class="notice">Your answer so far: ${view.earlierWords()}.</p>@endif
  @if(view.prompt().isPair())
    <div class="pair">
      @for(var item : view.items())
        <div class="side">
          <div class="subject"><h2>${item.name()}</h2>@if(!item.description().isEmpty())<p class="about">${item.description()}</p>@endif</div>
          @for(var choice : view.strengths(item, false))@template.part.choice(choice = choice, subject = item.name())@endfor
        </div>
      @endfor
      <div class="level">@template.part.choice(choice = view.equal())</div>
    </div>
    <details open="${view.isAnsweredBetween()}">
      <summary>Something in between</summary>
      <div class="pair finer">
        @for(var item : view.items())
          <div class="side">
            <p class="subject">${item.name()}</p>
            @for(var choice : view.strengths(item, true))@template.part.choice(choice = choice, subject = item.name())@endfor
          </div>
        @endfor
      </div>
    </details>
  @else
    !{var item = view.items().get(0);}
    <div class="side single">
      <div class="subject"><h2>${item.name()}</h2>@if(!item.description().isEmpty())<p class="about">${item.description()}</p>@endif</div>
      @if(view.prompt().form() == Prompt.Form.GRADE)
        @for(var choice : view.grades())@template.part.choice(choice = choice)@endfor
      @else
        <label for="value">Value <span class="hint">${PageWords.valueHint(topic)}</span></label>
        <input id="value" name="value" value="${frame.typed().textOr("value", view.earlierText())}" autocomplete="off" required>
        <button class="primary">Save and go on</button>
      @endif
    </div>
  @endif
  <p class="steps">
    @if(!view.back().isEmpty())<a class="button" href="${view.back()}">Back</a>@endif
    <button name="skip" value="true" formnovalidate>${view.isAnswered() ? "Keep this answer" : "Skip this one"}</button>
  </p>
</form>
