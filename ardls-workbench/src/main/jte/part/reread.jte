@import org.ardls.workbench.pages.UploadView
@param UploadView view
!{var study = view.study();}
<form id="reread" class="card" method="get" action="/uploads/${view.id()}">
  <h2>${study == null ? "How to read it" : !view.isOpen() ? "Not what you expected?" : "Or read it in another way"}</h2>
  <div class="columns two">
    @for(var field : view.fields(true))@template.part.readerField(field = field, value = view.options().getOrDefault(field.name(), ""))@endfor
  </div>
  <details>
    <summary>More ways to read the file</summary>
    <div class="columns two">@for(var field : view.fields(false))@template.part.readerField(field = field, value = "")@endfor</div>
  </details>
  <p class="actions">
    <button class="${study == null ? "primary" : null}">Read it again</button>
    @if(study == null)<a class="button" href="/studies">Choose another file</a>@endif
  </p>
</form>
