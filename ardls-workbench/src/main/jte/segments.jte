@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param SegmentsPage.SegmentsView view
@template.part.owner(frame = frame, study = study, tab = "people", title = "Segments and parts", content = @`
!{String here = "/studies/" + study.id() + "/segments";}
<div class="heading"><h1>Segments and parts</h1> <a class="button" href="/studies/${study.id()}/people">Back to People</a></div>
@template.part.skipped(columns = view.skipped())
@if(!view.deserted().isEmpty())<p id="deserted" class="alert">Nobody is in a segment that has parts: ${String.join("; ", view.deserted())}. If you renamed it, give the parts to the new name, and take these back.</p>@endif
<div class="columns beside">
  <div>
    <form id="attributes" class="card" method="post" action="${here}/attributes">
      @template.part.ticket(frame = frame)
      <h2>What is known of people</h2>
      <p class="soft">Those who share a value, such as a department, are a segment. The meeting can compare segments.</p>
      <label for="table">Attributes <span class="hint">Edit this, or paste from a spreadsheet: headings first, then a line for each person. An empty cell removes a value; people and columns that you leave out stay as they are.</span></label>
      <textarea id="table" name="table" rows="8" required>${frame.typed().textOr("table", view.table())}</textarea>
      <button class="primary">Save the attributes</button>
    </form>
    <section id="parts" class="card">
      <h2>Who is asked what</h2>
      <p class="soft">Whoever is given parts is asked only about those, and all others about everything. A person’s own parts come before their segments’.</p>
      @if(!view.given().isEmpty())
        <form method="post" action="${here}/parts">
          @template.part.ticket(frame = frame)
          <ul class="rows">
            @for(var given : view.given())
              <li><span><strong>${given.who()}</strong> <span class="hint">${given.titles().isEmpty() ? "Nothing, as their parts have left the outline" : String.join("; ", given.titles())}</span></span>
                <button name="remove" value="${given.audience().key()}">Take back<span class="unseen"> the parts of ${given.who()}</span></button></li>
            @endfor
          </ul>
        </form>
      @endif
      @if(!view.unasked().isEmpty())<p id="unasked" class="notice">So far, nobody but you is asked about: ${String.join("; ", view.unasked())}.</p>@endif
      @if(view.uncounted() > 0)<p id="uncounted" class="notice">${PageWords.count(view.uncounted(), "answer")} on other parts ${view.uncounted() == 1 ? "is" : "are"} kept, and will count again if those people are given the parts back.</p>@endif
      @if(view.topics().isEmpty())
        <p>The outline has no questions for people yet.</p>
      @else
        <form id="give" method="post" action="${here}/parts">
          @template.part.ticket(frame = frame)
          <label for="who">Ask</label>
          <select id="who" name="who" required>
            <option value="">Pick a segment or a person…</option>
            @for(var audience : view.audiences().entrySet())<option value="${audience.getKey().key()}" selected="${frame.typed().text("who").equals(audience.getKey().key())}">${audience.getValue()}</option>@endfor
          </select>
          <fieldset>
            <legend>only about <span class="hint">A criterion takes in all that is below it. This replaces the parts that they had.</span></legend>
            @for(var topic : view.topics())
              <label class="tick"><input type="checkbox" name="part-${topic.node().id()}" checked="${frame.typed().has("part-" + topic.node().id())}"> <span>${SegmentsPage.title(topic)}</span></label>
            @endfor
          </fieldset>
          <p class="actions"><button class="primary">Give these parts</button></p>
        </form>
      @endif
    </section>
  </div>
  <div>
    <section id="questions" class="card">
      <h2>Ask on joining</h2>
      <p class="soft">Visitors of the open link choose an answer beside their name.</p>
      @if(!view.questions().isEmpty())
        <form method="post" action="${here}/question">
          @template.part.ticket(frame = frame)
          <ul class="rows">
            @for(var question : view.questions())
              <li><span><strong>${question.attribute()}</strong> <span class="hint">${String.join("; ", question.choices())}</span></span>
                <button name="remove" value="${question.attribute()}">Stop asking<span class="unseen"> ${question.attribute()}</span></button></li>
            @endfor
          </ul>
        </form>
      @endif
      <form id="ask" method="post" action="${here}/question">
        @template.part.ticket(frame = frame)
        <label for="attribute">Ask for <span class="hint inline">such as Department</span></label>
        <input id="attribute" name="attribute" value="${frame.typed().text("attribute")}" autocomplete="off" required>
        <label for="choices">Answers <span class="hint inline">One a line</span></label>
        <textarea id="choices" name="choices" rows="3" required>${frame.typed().text("choices")}</textarea>
        <button>Ask this</button>
      </form>
    </section>
    @if(!view.attributes().isEmpty() || !view.shared().isEmpty())
      <form id="sharing" class="card" method="post" action="${here}/shared">
        @template.part.ticket(frame = frame)
        <label for="shared">With a shared ranking, show segments by <span class="hint">Never one of fewer than three people</span></label>
        <select id="shared" name="shared">
          <option value="">Nothing</option>
          @for(var name : view.attributes())<option value="${name}" selected="${name.equals(view.shared())}">${name}</option>@endfor
        </select>
        <button>Set what is shown</button>
        @if(!study.resultShown())<p class="note">The ranking is private now. Share it under People.</p>@endif
      </form>
    @endif
  </div>
</div>
`)
