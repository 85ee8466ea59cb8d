@import org.ardls.core.text.Phrases
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param TablePage.TableView view
@template.part.owner(frame = frame, study = study, tab = "outline", title = view.name(), content = @`
  !{String base = "/studies/" + study.id();}
  @if(view.table().isEmpty())
    <h1>${view.name()} cannot be read yet</h1>
    <ul class="card faults">@for(var message : view.messages())<li>${message}</li>@endfor</ul>
    <p class="soft">Each heading names a criterion. A column of words needs its criterion to be rated with those grades: set that on the outline first.</p>
  @else
    !{var table = view.table().get(); var added = table.newTo(study.outline()); var facts = table.screening().factNames();}
    <h1>${view.name()}</h1>
    <form id="accept" class="card" method="post">
      @template.part.ticket(frame = frame)
      <input type="hidden" name="revision" value="${study.revision()}">
      @for(var option : view.options().entrySet())<input type="hidden" name="${option.getKey()}" value="${option.getValue()}">@endfor
      <h2>This is how it is read</h2>
      @if(!table.people().isEmpty())<p class="soft">The values are those of ${Phrases.some(table.people())}.</p>@endif
      <div class="scroll" role="region" aria-label="The values" tabindex="0">
        <table class="list read">
          <thead><tr><th scope="col">Alternative</th>@for(var column : table.columns())<th scope="col">${column.title()}@if(!column.unit().isEmpty()) <span class="way">${column.unit()}</span>@endif</th>@endfor @for(var fact : facts)<th scope="col">${fact} <span class="way">for a must</span></th>@endfor</tr></thead>
          <tbody>
            @for(int row = 0; row < table.alternatives().size(); row++)
              !{String name = table.alternatives().get(row);}
              <tr><th scope="row">${name}@if(added.contains(name)) <span class="way">new</span>@endif</th>@for(var column : table.columns())<td>${view.cell(column, row)}</td>@endfor @for(var fact : facts)<td>${table.screening().facts().getOrDefault(name, java.util.Map.of()).getOrDefault(fact, "–")}</td>@endfor</tr>
            @endfor
          </tbody>
        </table>
      </div>
      @if(!view.messages().isEmpty())
        <h3>Worth checking</h3>
        <ul class="notes">@for(var message : view.messages())<li>${message}</li>@endfor</ul>
      @endif
      <div class="columns three">
        @for(var column : table.columns())
          @if(column.needsDirection())
            !{String field = TablePage.field(column); String picked = frame.typed().has(field) ? frame.typed().text(field) : column.saysLower() ? "lower" : "";}
            <div>
              <label for="${field}">${column.title()} <span class="hint">Compared in pairs so far. Which is better?</span></label>
              <select id="${field}" name="${field}" required>
                <option value="">Pick one…</option>
                <option value="higher" selected="${picked.equals("higher")}">More</option>
                <option value="lower" selected="${picked.equals("lower")}">Less, as with a price</option>
                <option value="ignored" selected="${picked.equals("ignored")}">Leave this column out</option>
              </select>
            </div>
          @endif
        @endfor
      </div>
      @if(view.replaced() > 0)<p id="replaced"><strong>This replaces ${PageWords.count(view.replaced(), "stored value")}.</strong> What is replaced waits under People, where you can restore it.</p>@endif
      <p class="actions"><button class="primary">Take these values</button> <a class="button" href="${base}" data-cancel>Cancel</a></p>
    </form>
  @endif
  <div class="columns two">
    @if(!view.pasted().isEmpty())
      <form class="card" method="post" action="${base}/tables">
        @template.part.ticket(frame = frame)
        <label for="rows">Mend the text</label>
        <textarea id="rows" name="rows" rows="8" required>${view.pasted()}</textarea>
        <button>Read this text</button>
      </form>
    @endif
    <form id="reread" class="card" method="get">
      <h2>How to read it</h2>
      @for(var field : view.fields())@template.part.readerField(field = field, value = view.options().getOrDefault(field.name(), ""))@endfor
      <p class="actions"><button>Read it again</button> <a class="button" href="${base}">Back to the outline</a></p>
    </form>
  </div>
`)
