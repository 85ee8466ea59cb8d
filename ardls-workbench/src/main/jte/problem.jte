@import org.ardls.workbench.http.Frame
@param Frame frame
@param int status
!{String title = frame.say(switch (status) { case 401 -> "problem.link"; case 403 -> "problem.forbidden"; case 404 -> "problem.absent"; case 429 -> "problem.busy"; default -> "problem.other"; });}
@template.part.page(frame = frame, title = title, alerts = false, kind = "narrow", content = @`
  <div class="card welcome">
    <h1>${title}</h1>
    <div id="problem" role="alert"><p class="alert">${frame.problem()}</p></div>
    @if(status != 401)<p class="note">${frame.say("problem.back")}</p>@endif
  </div>
`)
