@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param LiveRanking view
@param PanelView segments
@param GuestPages.Guest guest
@template.part.invited(frame = frame, title = study.goal(), guest = guest, content = @`
  <section class="card welcome">
    <p class="kicker">${frame.say("result.title")}</p>
    <h1>${study.goal()}</h1>
    @if(view.decision().isEmpty())
      <p>${frame.say("result.none")}</p>
    @else
      <div class="large">$unsafe{view.bars(frame.language())}</div>
      @for(var segment : segments.sharedBars(frame.language()).entrySet())
      <div class="segment"><h3>${segments.attribute()}: ${segment.getKey()}</h3>$unsafe{segment.getValue()}</div>
    @endfor
    @if(segments.hidesSome())<p class="note">${frame.say("result.small")}</p>@endif
    @if(!view.disqualified().isEmpty())<p class="note">${frame.say("result.disqualified", "names", view.disqualified())}</p>@endif
    @if(view.missing().isPresent())<p class="note">${frame.say("result.missing", "names", String.join(", ", view.missing().get().names()))}</p>@endif
      @if(!study.closed() || !view.decision().get().unjudged().isEmpty())<p class="note">${frame.say("result.provisional")}</p>@endif
    @endif
    <p class="actions"><a class="button" href="${guest.address()}">${frame.say("page.back")}</a></p>
  </section>
`)
