@import java.util.List
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.MapView
@param Frame frame
@param MapView editor
@param String action
!{var filled = editor.filled(); var typed = frame.typed(); String kind = typed.textOr("as", filled.kind()); String under = typed.textOr("under", filled.under());}
<form id="say" method="post" action="${action}">
  @template.part.ticket(frame = frame)
  <input type="hidden" name="tab" value="${editor.sheet().name()}">
  <h2>Say what cells are</h2>
  <label for="range-of-cells">These cells <span id="found-there" class="hint">${filled.title()}</span></label>
  <input id="range-of-cells" name="cells" value="${typed.textOr("cells", filled.cells())}" placeholder="B3:D5" autocomplete="off" required>
  <label for="as">Are</label>
  <select id="as" name="as">
    @for(var option : List.of(List.of("", "What they look like"), List.of("matrix", "A matrix"), List.of("survey", "A survey, a row for each person"), List.of("pairs", "A list of pairs"), List.of("priorities", "Priorities, one for each item"), List.of("table", "A table of alternatives"), List.of("nothing", "Nothing that is needed")))
      <option value="${option.get(0)}" selected="${option.get(0).equals(kind)}">${option.get(1)}</option>
    @endfor
  </select>
  <div id="of-judgements">
    <label for="under">Belong to</label>
    <select id="under" name="under">
      <option value="">What the file says</option>
      @for(var place : editor.places(false))<option value="${place.value()}" selected="${place.value().equals(under)}">${place.label()}</option>@endfor
      @if(!editor.places(true).isEmpty())
        <optgroup label="An alternative, which then is a criterion">@for(var place : editor.places(true))<option value="${place.value()}" selected="${place.value().equals(under)}">${place.label()}</option>@endfor</optgroup>
      @endif
    </select>
    <label for="criterion">Or to a new criterion <span class="hint">It is put below what is picked above</span></label>
    <input id="criterion" name="criterion" value="${typed.text("criterion")}" autocomplete="off">
    <label for="person">Judged by <span class="hint inline">if there are several people</span></label>
    <input id="person" name="person" list="known-people" value="${typed.textOr("person", filled.person())}" autocomplete="off">
    <datalist id="known-people">@for(var person : editor.people())<option value="${person}"></option>@endfor</datalist>
    <details open="${!typed.textOr("items", filled.items()).isEmpty() || filled.transposed()}">
      <summary>Names and direction</summary>
      <label for="items">Their items <span class="hint">One on each line, if the cells have no fitting names</span></label>
      <textarea id="items" name="items" rows="3">${typed.textOr("items", filled.items())}</textarea>
      <label class="tick"><input type="checkbox" name="transposed" checked="${typed.has("cells") ? typed.has("transposed") : filled.transposed()}"> A cell says what its column is worth against its row</label>
    </details>
  </div>
  <p class="actions"><button class="primary">Say so</button></p>
</form>
