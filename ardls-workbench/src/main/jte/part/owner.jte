@import gg.jte.Content
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param String tab
@param String title
@param String kind = "wide"
@param Content content
@template.part.page(frame = frame, title = title + " · " + study.goal(), kind = kind, header = @`
  @template.part.brand()
  <span class="goal">${study.goal()}@if(study.closed()) <span class="badge">Closed</span>@endif</span>
  <nav aria-label="Steps">
    <a href="/studies/${study.id()}" aria-current="${tab.equals("outline") ? "page" : null}">Outline</a>
    <a href="/studies/${study.id()}/judge" aria-current="${tab.equals("judge") ? "page" : null}">Judge</a>
    <a href="/studies/${study.id()}/people" aria-current="${tab.equals("people") ? "page" : null}">People</a>
    <a href="/studies/${study.id()}/meeting" aria-current="${tab.equals("meeting") ? "page" : null}">Meeting</a>
  </nav>
`, content = content)
