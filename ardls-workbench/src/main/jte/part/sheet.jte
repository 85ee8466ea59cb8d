@import org.ardls.workbench.pages.SheetView
@param SheetView sheet
<div class="scroll sheet" role="region" aria-label="The cells" tabindex="0">
  <table id="grid" aria-label="${sheet.name().isEmpty() ? "Cells" : sheet.name()}">
    <thead><tr><td></td>@for(var column : sheet.columns())<th scope="col">${column}</th>@endfor</tr></thead>
    <tbody>
      @for(var row : sheet.rows().entrySet())
        <tr><th scope="row">${row.getKey()}</th>@for(var cell : row.getValue())<td class="${cell.classes()}${cell.selected() ? " selected" : ""}" data-cell="${cell.name()}" data-block="${cell.href().isEmpty() ? null : cell.href()}">@if(!cell.label().isEmpty())<span class="tag">${cell.label()}</span> @endif${cell.text()}</td>@endfor</tr>
      @endfor
    </tbody>
  </table>
</div>
