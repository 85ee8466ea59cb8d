@import org.ardls.core.text.*
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@param Frame frame
@param UploadView view
@if(!view.links().isEmpty())
  <section class="card attention">
    <h2>Where do these belong?</h2>
    <p class="soft">Nothing in the file says it for sure, so it is not guessed.</p>
    @for(var link : view.links())
      <fieldset class="link">
        <legend>Matrix ${link.number() + 1}@if(!link.block().label().isEmpty()): ${link.block().label()}@endif</legend>
        <p class="soft">${UploadPage.where(link.block().question().place())}. It compares ${Phrases.some(link.block().items())}.</p>
        @if(!link.isOnlyUnlinked())<p>${ReaderField.spell(link.block().question())}.</p>@endif
        @if(link.isUnread())<p><strong>Its judgements were not read.</strong> Mend the file or read it again in another way, below; else they will be asked anew.</p>@endif
        <div class="columns two">
          <div>
            <label for="berth-${link.number()}">It holds</label>
            !{String picked = frame.typed().text("berth-" + link.number());}
            <select id="berth-${link.number()}" name="berth-${link.number()}" required>
              <option value="">Pick one…</option>
              @for(var parent : link.parents())<option value="${parent.key()}" selected="${parent.key().equals(picked)}">${parent.label()}</option>@endfor
              <option value="none" selected="${picked.equals("none")}">Nothing that is needed; leave it out</option>
            </select>
          </div>
          <div>
            <label for="person-${link.number()}">Judged by <span class="hint inline">if not by you</span></label>
            <input id="person-${link.number()}" name="person-${link.number()}" list="people" value="${frame.typed().text("person-" + link.number())}" autocomplete="off">
          </div>
        </div>
      </fieldset>
    @endfor
    <datalist id="people">@for(var person : view.suggestedPeople())<option value="${person}"></option>@endfor</datalist>
  </section>
@endif
