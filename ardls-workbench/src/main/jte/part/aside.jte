@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.PageWords
@import org.ardls.workbench.store.AsideTable
@param Frame frame
@param int study
@param AsideTable.Aside aside
@param String kind
<form class="undo ${kind}" method="post" action="/studies/${study}/people/${aside.number()}/restore">
  @template.part.ticket(frame = frame)
  !{String answers = PageWords.count(aside.answers(), "answer");}
  <span>${switch (aside.cause()) {
    case REMOVED -> "Removed " + aside.name() + ", with " + answers + ".";
    case MERGED -> "Merged " + aside.name() + ", with " + answers + ", into " + aside.otherName() + ".";
    case CLEARED -> "Set aside " + answers + " of " + aside.otherName() + ".";
  }}</span>
  <button>Restore<span class="unseen"> ${aside.name()}</span></button>
</form>
