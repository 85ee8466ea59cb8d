@import org.ardls.workbench.pages.ReaderField
@param ReaderField field
@param String value
<div>
  <label for="${field.name()}">${field.label()} <span class="hint">${field.hint()}</span></label>
  @if(field.choices().isEmpty())
    <input id="${field.name()}" name="${field.name()}" value="${value}">
  @else
    <select id="${field.name()}" name="${field.name()}">
      <option value="">Not chosen</option>
      @if(field.isOther(value))<option selected>${value}</option>@endif
      @for(var choice : field.choices())<option value="${choice.getKey()}" selected="${choice.getKey().equals(value)}">${choice.getValue()}</option>@endfor
    </select>
  @endif
</div>
