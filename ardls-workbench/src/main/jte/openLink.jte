@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param OpenLinkPage.OpenLinkView view
@template.part.owner(frame = frame, study = study, tab = "people", title = "The open link", kind = "narrow", content = @`
  @template.part.reach(reach = view.reach())
  <section id="links" class="card">
    <h1>${study.goal()}</h1>
    @if(view.link().isEmpty())
      <p>${study.hasOpenLink() ? "The open link works, but only the browser that made it can show it. If it is lost, replace it under People." : "There is no open link now."}</p>
    @else
      !{var code = view.drawing();}
      <svg class="qr" viewBox="0 0 ${code.side()} ${code.side()}" role="img" aria-label="The QR code of the open link"><path d="${code.squares()}"></path></svg>
      <div class="copy">
        <label for="link">Open link <span class="hint">Whoever has it, or scans the code, can answer. This browser can show it again.</span></label>
        <input id="link" value="${view.link()}" readonly>
        <button class="scripted" type="button" data-copy="link">Copy</button>
      </div>
    @endif
    <p class="actions"><a class="button" href="/studies/${study.id()}/people">Back to People</a></p>
  </section>
`)
