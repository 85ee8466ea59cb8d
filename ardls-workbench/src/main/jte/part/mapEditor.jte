@import org.ardls.read.study.Part
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@param Frame frame
@param UploadView view
@param MapView editor
!{var sheet = editor.sheet(); String base = "/uploads/" + view.id(); String query = "?" + view.query();}
<script src="/assets/sheet.js" defer></script>
@if(editor.lost() >= 0)
  <form id="last-step" class="notice undo" method="post" action="${base}/undo${query}">
    @template.part.ticket(frame = frame)
    <span role="status">Done.@if(editor.lost() > 0) <strong>${PageWords.count(editor.lost(), "line")} of what you had said no longer ${editor.lost() == 1 ? "counts" : "count"}.</strong>@endif</span> <button>Undo</button>
  </form>
@endif
@if(!editor.faults().isEmpty())
  <section id="faults" class="card attention">
    <h2>Cells to correct</h2>
    !{int number = 0;}
    @for(var fault : editor.faults())
      <form class="correction" method="post" action="${base}/correction${query}">
        @template.part.ticket(frame = frame)
        <input type="hidden" name="tab" value="${fault.cell().sheet()}"><input type="hidden" name="cell" value="${fault.cell().toString()}">
        <label for="fault-${++number}">${fault.cell().toString()} <span class="hint">${fault.words()}</span></label>
        <p class="actions"><input id="fault-${number}" name="text" autocomplete="off"> <button>Correct</button> <button name="skip" value="true">Skip the cell</button></p>
      </form>
    @endfor
  </section>
@endif
<div class="columns beside">
  <div class="card">
    <h2>${sheet.name().isEmpty() ? "The file’s cells" : "Sheet “" + sheet.name() + "”"}</h2>
    @if(sheet.tabs().size() > 1)
      <nav class="tabs" aria-label="Sheets">@for(var tab : sheet.tabs())<a href="${tab.href()}" aria-current="${tab.current() ? "page" : null}">${tab.label()}</a>@endfor</nav>
    @endif
    @template.part.sheet(sheet = sheet)
    <p id="keys" class="note scripted">Drag over cells, or use the arrow keys with Shift. Enter goes to the form, or on one cell of a block selects that block. F2 corrects a cell.</p>
    <p class="actions">@for(var link : sheet.more())<a href="${link.href()}">${link.label()}</a>@endfor</p>
  </div>
  <div class="card">
    @template.part.cellsForm(frame = frame, editor = editor, action = base + "/cells" + query)
    <details id="correcting">
      <summary>Correct a cell</summary>
      <form method="post" action="${base}/correction${query}">
        @template.part.ticket(frame = frame)
        <input type="hidden" name="tab" value="${sheet.name()}">
        <label for="cell">The cell</label>
        <input id="cell" name="cell" autocomplete="off" required>
        <label for="text">Read it as <span class="hint">The file itself is not changed</span></label>
        <input id="text" name="text" autocomplete="off">
        <p class="actions"><button>Use this</button> <button name="skip" value="true">Take it as empty</button></p>
      </form>
    </details>
  </div>
</div>
<div class="columns two">
  <section id="blocks" class="card">
    <h2>The blocks</h2>
    @if(editor.blocks().isEmpty())<p class="soft">None yet. Select the cells of a matrix, and say what they are.</p>@endif
    <ul class="rows">
      @for(var block : editor.blocks())
        <li><span><a href="${block.href()}">${block.cells()}</a> <span class="hint">${block.remark()}</span></span>
          <span class="badge ${block.role() == Part.Role.OPEN ? "caution" : block.role() == Part.Role.USED ? "good" : ""}">${block.label()}</span></li>
      @endfor
    </ul>
    @if(editor.unlisted() > 0)<p class="soft">And ${editor.unlisted()} more.</p>@endif
  </section>
  <section id="said" class="card">
    <h2>What you have said</h2>
    !{boolean silent = editor.map().entries().isEmpty() && editor.map().corrections().isEmpty();}
    @if(silent)<p class="soft">Nothing yet; the rest is found in the file.</p>@endif
    <ul class="rows">
      @for(var line : editor.map().entries())
        <li><span>${MapView.said(line)}</span>
          <form method="post" action="${base}/forget${query}">@template.part.ticket(frame = frame)<input type="hidden" name="tab" value="${sheet.name()}"><button name="said" value="${MapView.said(line)}" aria-label="Take back: ${MapView.said(line)}">Take back</button></form></li>
      @endfor
      @for(var correction : editor.map().corrections())
        !{String words = correction.cell() + (correction.text().isEmpty() ? " is skipped" : " is " + correction.text());}
        <li><span>${words}</span>
          <form method="post" action="${base}/correction${query}">@template.part.ticket(frame = frame)<input type="hidden" name="tab" value="${sheet.name()}"><input type="hidden" name="cell" value="${correction.cell().toString()}"><button name="restore" value="true" aria-label="Take back: ${words}">Take back</button></form></li>
      @endfor
    </ul>
    <form class="actions" method="post" action="${base}/forget${query}">
      @template.part.ticket(frame = frame)
      <a class="button" href="${base}/map${query}" download>Download the map</a>
      @if(!silent)<button name="all" value="true">Take all back</button>@endif
    </form>
    <p class="note">With the map, the command line reads this file in the same way.</p>
  </section>
</div>
