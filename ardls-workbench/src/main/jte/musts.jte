@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param MustsPage.MustsView view
@template.part.owner(frame = frame, study = study, tab = "outline", title = "Musts", content = @`
!{String base = "/studies/" + study.id(); var outline = study.outline(); var columns = outline.factColumns();}
<h1>Musts</h1>
<form id="set-musts" class="card" method="post" action="${base}/musts">
  @template.part.ticket(frame = frame)
  <input type="hidden" name="revision" value="${study.revision()}">
  <p class="soft">An alternative that fails a must is not ranked, and has no effect on the others’ results.</p>
  <label for="musts">What every alternative has to meet <span class="hint">One a line, with =, !=, &lt;, &lt;=, &gt; or &gt;=. Name a criterion that is measured or rated, or anything else, which you then fill in below.</span></label>
  <textarea id="musts" name="musts" rows="4" placeholder="${"Insurance=yes\nDelivery<=30"}">${frame.typed().has("musts") ? frame.typed().text("musts") : view.text()}</textarea>
  <p class="actions"><button class="primary">Save the musts</button> <a class="button" href="${base}">Back to the outline</a></p>
</form>
@if(!outline.terms().musts().isEmpty() && !outline.alternatives().isEmpty())
  <form id="facts" class="card" method="post" action="${base}/facts">
    @template.part.ticket(frame = frame)
    <input type="hidden" name="revision" value="${study.revision()}">
    <h2>Who qualifies</h2>
    @if(!view.problems().isEmpty())
      <div id="untested" class="notice"><p>There is no ranking until every must can be tested.</p><ul class="notes">@for(var problem : view.problems())<li>${problem}</li>@endfor</ul></div>
    @endif
    @for(var warning : view.warnings())<p class="notice">${warning}</p>@endfor
      <div class="scroll" role="region" aria-label="The alternatives" tabindex="0">
      <table class="list">
        <thead><tr><th scope="col">Alternative</th>@for(var column : columns)<th scope="col">${column}</th>@endfor<th scope="col">Result</th></tr></thead>
        <tbody>
          @for(var alternative : outline.alternatives())
            <tr><th scope="row">${alternative.name()}</th>
              @for(int column = 0; column < columns.size(); column++)
                !{String field = MustsPage.field(alternative, column);}
                <td><input type="text" name="${field}" aria-label="${columns.get(column)} of ${alternative.name()}" value="${frame.typed().has(field) ? frame.typed().text(field) : outline.terms().fact(alternative.id(), columns.get(column))}"></td>
              @endfor
              <td>${view.standing(alternative)}</td></tr>
          @endfor
        </tbody>
      </table>
    </div>
    @if(!columns.isEmpty())<p class="actions"><button class="primary">Save these values</button></p><p class="note">A table that you paste or drop on the outline fills these columns too.</p>@endif
  </form>
@endif
`)
