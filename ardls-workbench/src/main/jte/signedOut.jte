@import org.ardls.workbench.http.Frame
@param Frame frame
@param String join
@template.part.invited(frame = frame, title = frame.say("out.done"), content = @`
  <div class="card welcome">
    <h1>${frame.say("out.done")}</h1>
    <p>${frame.say("out.return")}</p>
    @if(!join.isEmpty())<p class="actions"><a class="button primary" href="${join}">${frame.say("join.other")}</a></p>@endif
  </div>
`)
