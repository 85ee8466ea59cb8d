@import java.util.List
@import java.util.Locale
@import org.ardls.workbench.outline.*
@import org.ardls.workbench.pages.OutlinePage
@param int study
@param OutlinePage.OutlineView view
@param List<Item> items
<ul class="tree">
  @for(var item : items)
    <li>
      <div class="row">
        <div class="words">
          <a href="/studies/${study}/items/${item.id()}">${item.name()}</a>
          @if(!view.way(item).isEmpty())<span class="way">${view.way(item)}</span>@endif
          @if(!item.description().isEmpty())<p class="about">${item.description()}</p>@endif
        </div>
        <div class="tools">
          @for(var move : OutlineEditor.Move.values())
            @if(!view.outline().isAlternative(item.id()) || move == OutlineEditor.Move.UP || move == OutlineEditor.Move.DOWN)
              !{String key = item.id() + "-" + move; String words = "Move " + item.name() + switch (move) { case UP -> " up"; case DOWN -> " down"; case IN -> " below the criterion above it"; case OUT -> " out by one level"; };}
              <button class="tool ${move.name().toLowerCase(Locale.ROOT)}" name="move" value="${key}" aria-label="${words}" title="${words}" disabled="${!view.canMove(item, move)}" autofocus="${view.moved().equals(key)}"><svg viewBox="0 0 16 16" aria-hidden="true"><path d="M8 13V3M4 7l4-4 4 4"></path></svg></button>
            @endif
          @endfor
          <a class="tool" href="/studies/${study}/items/${item.id()}/delete" aria-label="Delete ${item.name()}" title="Delete ${item.name()}"><svg viewBox="0 0 16 16" aria-hidden="true"><path d="M4 4l8 8M12 4l-8 8"></path></svg></a>
        </div>
      </div>
      @if(!item.children().isEmpty())@template.part.branch(study = study, view = view, items = item.children())@endif
    </li>
  @endfor
</ul>
