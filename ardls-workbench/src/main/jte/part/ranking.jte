@import org.ardls.core.text.Phrases
@import org.ardls.workbench.pages.RankingView
@param RankingView view
@param String kind = "plain"
@if(!view.problem().isEmpty())
  <p class="soft">${view.problem()}</p>
@else
  @template.part.bars(bars = view.ranking(), kind = kind + (view.open().isEmpty() ? "" : " provisional"))
  @if(view.further() > 0)<p class="note">And ${view.further()} more, which the report lists.</p>@endif
  <p class="badges">@for(var badge : view.badges())@template.part.badge(badge = badge)@endfor</p>
  @if(!view.proved().isEmpty())<p class="note">${view.proved()}</p>@endif
  @if(view.missing().isPresent())<p class="note missing">${view.missing().get().sentence()}</p>@endif
  @if(!view.open().isEmpty())<p class="note">Still open, and counted as equal: ${Phrases.some(view.open())}.</p>@endif
  @if(view.hasRatings())<p class="note">Beside ratings, the best alternative under each other criterion counts as 1.</p>@endif
  @if(!view.isCurrent())<p class="note">The latest answers are still being worked in.</p>@endif
@endif
