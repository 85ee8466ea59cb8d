@import org.ardls.workbench.pages.RankingView
@param RankingView.Badge badge
<span class="badge ${badge.caution() ? "caution" : "good"}">${badge.words()}</span>
