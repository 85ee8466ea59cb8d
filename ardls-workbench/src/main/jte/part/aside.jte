@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.SetAside
@param Frame frame
@param int study
@param SetAside aside
@param String kind
<form class="undo ${kind}" method="post" action="/studies/${study}/people/${aside.number()}/restore">
  @template.part.ticket(frame = frame)
  <span>${aside.words()}</span>
  <button>Restore<span class="unseen"> ${aside.name()}</span></button>
</form>
