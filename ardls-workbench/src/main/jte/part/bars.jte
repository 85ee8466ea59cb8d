@import java.util.List
@import org.ardls.workbench.language.Language
@import org.ardls.workbench.pages.RankingView
@param Language language = org.ardls.workbench.language.Language.ENGLISH
@param List<RankingView.Bar> bars
@param String kind = "plain"
<ol class="bars ${kind}">
  @for(var bar : bars)
    <li class="${bar.rank() == 1 ? "first" : null}"><span class="rank">${bar.rank()}</span> <span class="name">${bar.name()}</span> <span class="share">${language.percent(bar.share())}</span>
      <svg aria-hidden="true"><rect width="${bar.length()}" height="100%" rx="4"></rect></svg></li>
  @endfor
</ol>
