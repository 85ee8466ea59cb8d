@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Quota
@param Frame frame
@param HomePage.HomeView view
@template.part.page(frame = frame, title = "Your decisions", header = @`@template.part.brand()`, content = @`
  @for(var listed : view.bin())
    @if(listed.study().id() == view.justBinned())
      <form class="notice undo" method="post" action="/bin/${listed.study().id()}/restore">
        @template.part.ticket(frame = frame)
        <span>“${listed.study().goal()}” is in the bin.</span> <button>Restore</button>
      </form>
    @endif
  @endfor
  @if(view.studies().isEmpty())
    <h1>What do you need to decide?</h1>
    <p class="lead">List what matters and what you can choose from. Compare them two at a time, alone or with your colleagues. The ranking follows each answer.</p>
  @else
    <h1>Your decisions</h1>
    <ul class="card rows studies">
      @for(var listed : view.studies())
        <li>
          <a href="/studies/${listed.study().id()}">${listed.study().goal()}</a>
          <span class="count">${listed.size()}@if(listed.study().closed()) · closed@endif</span>
        </li>
      @endfor
    </ul>
  @endif
  <div class="columns three">
    <form class="card" method="post" action="/studies">
      @template.part.ticket(frame = frame)
      <h2>Start from nothing</h2>
      <label for="goal">The decision <span class="hint">Such as “Choose a supplier”</span></label>
      <input id="goal" name="goal" value="${frame.typed().text("goal")}" maxlength="${Quota.NAME.most()}" autocomplete="off" required>
      <button class="primary">Start</button>
    </form>
    <form class="card" method="post" action="/uploads" enctype="multipart/form-data" data-drop data-most-bytes="${Quota.UPLOAD.most()}">
      @template.part.ticket(frame = frame)
      <h2>Start from a file</h2>
      <div class="drop">
        <label for="file">Drop it here, or choose it <span class="hint">A workbook, a CSV table, a survey, or a model in YAML or JSON</span></label>
        <input id="file" name="file" type="file" required>
      </div>
      <button class="scriptless">Read the file</button>
    </form>
    <form class="card" method="post" action="/examples">
      @template.part.ticket(frame = frame)
      <h2>Start from an example</h2>
      @for(var example : view.examples())
        <button class="example" name="example" value="${example.file()}">${example.goal()} <span class="hint">${example.about()}</span></button>
      @endfor
    </form>
  </div>
  @if(!view.bin().isEmpty())
    <section class="card">
      <h2>Bin</h2>
      <ul class="rows">
        @for(var listed : view.bin())
          <li>
            <span>${listed.study().goal()}</span>
            <form class="actions" method="post" action="/bin/${listed.study().id()}/restore">
              @template.part.ticket(frame = frame)
              <button>Restore<span class="unseen"> ${listed.study().goal()}</span></button>
              <a class="button danger" href="/bin/${listed.study().id()}/erase">Erase<span class="unseen"> ${listed.study().goal()}</span></a>
            </form>
          </li>
        @endfor
      </ul>
    </section>
  @endif
`)
