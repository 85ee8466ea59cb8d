@import org.ardls.core.text.*
@import org.ardls.report.wording.Titles
@import org.ardls.report.wording.MethodNames
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Quota
@param Frame frame
@param UploadView view
@template.part.page(frame = frame, title = view.name(), header = @`@template.part.brand()`, content = @`
  !{var study = view.study();}
  !{var editor = view.editor(); boolean asking = !view.problems().isEmpty() && !view.fields(true).isEmpty();}
  @if(study == null)
    <h1>${view.name()} ${view.fields(true).isEmpty() && editor == null ? "cannot be read" : "needs a choice from you"}</h1>
  @else
    <div class="heading">
      <h1>Found in ${view.name()}</h1>
      @if(editor != null && !view.isOpen())<a class="button" href="#goal">Name it and open it</a>@endif
    </div>
    <p class="lead">${view.summary()}</p>
  @endif
  @template.part.fileWarning(warning = view.warning())
  @if(!view.problems().isEmpty())
    <ul id="questions" class="card attention faults">@for(var problem : view.problems())<li>${problem}</li>@endfor</ul>
  @endif
  @if(asking)@template.part.reread(view = view)@endif
  @if(editor != null)@template.part.mapEditor(frame = frame, view = view, editor = editor)@endif
  @if(study != null)
    <form id="accept" method="post" action="/uploads/${view.id()}">
      @template.part.ticket(frame = frame)
      @for(var option : view.options().entrySet())<input type="hidden" name="${option.getKey()}" value="${option.getValue()}">@endfor
      @if(!view.ranking().isEmpty())
        <section id="ranking" class="card">
          <h2>${view.isOpen() ? "The ranking so far, without what is open" : "The ranking"}</h2>
          $unsafe{view.ranking()}
        </section>
      @endif
      <section class="card">
        <h2 id="found">What was found, and where</h2>
        <div class="scroll" role="region" aria-label="The parts of the file" tabindex="0">
          <table id="parts" class="list stacking">
            <thead><tr><th scope="col">Part</th><th scope="col">Weighs</th><th scope="col">Where</th></tr></thead>
            <tbody>
              @for(var node : study.nodes())
                <tr>
                  <th scope="row">${Titles.of(node.path())}</th>
                  <td>${Phrases.some(node.items())}</td>
                  <td>@for(var line : view.whereabouts(node))<div>${line}</div>@endfor</td>
                </tr>
              @endfor
            </tbody>
          </table>
        </div>
        @if(!study.provenance().fileResults().isEmpty())
          <h3>The file’s own results</h3>
          <ul class="notes">@for(var result : study.provenance().fileResults())<li>${Titles.capitalised(MethodNames.spelledOut(result.verdict()))}</li>@endfor</ul>
        @endif
        @if(!view.unreadable().isEmpty())
          <h3>People whose answers cannot be read</h3>
          <ul id="unreadable" class="notes">@for(var line : view.unreadable())<li>${line}</li>@endfor</ul>
        @endif
        @if(!view.notes().isEmpty())
          <h3>Worth checking</h3>
          <ul class="notes">@for(var note : view.notes())<li>${note}</li>@endfor</ul>
        @endif
      </section>
      @template.part.looseBlocks(frame = frame, view = view)
      <div class="card">
        <label for="goal">Call the decision</label>
        <input id="goal" name="goal" value="${frame.typed().textOr("goal", view.goal())}" required>
        @if(!study.people().isEmpty())
          <label for="owner">Which of its people are you? <span class="hint">So that you are not counted twice</span></label>
          <select id="owner" name="owner">
            <option value="">None of them</option>
            @for(var person : study.people())<option value="${person}" selected="${person.equals(frame.typed().textOr("owner", view.owner()))}">${person}</option>@endfor
          </select>
        @endif
        @if(editor != null && view.isOpen())<p class="soft">It can be opened once every block has a place or is left out, and every marked cell is corrected or skipped.</p>@endif
        <p class="actions"><button class="primary" disabled="${editor != null && view.isOpen()}">Open as a decision</button> <a class="button" href="/studies">Cancel</a></p>
      </div>
    </form>
  @endif
  @if(!asking)@template.part.reread(view = view)@endif
  <form class="card" method="post" action="/uploads/${view.id()}/file?${view.query()}" enctype="multipart/form-data" data-drop data-most-bytes="${Quota.UPLOAD.most()}">
    @template.part.ticket(frame = frame)
    <h2>Changed the file?</h2>
    <div class="drop">
      <label for="file">Drop the new copy here, or choose it <span class="hint">What you have said and chosen stays</span></label>
      <input id="file" name="file" type="file" required>
    </div>
    <button class="scriptless">Read the new copy</button>
  </form>
`)
