@import org.ardls.core.model.GroupRule
@import org.ardls.report.wording.Titles
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param MeetingPage.MeetingView view
@template.part.owner(frame = frame, study = study, tab = "meeting", title = "Meeting", content = @`
  !{String base = "/studies/" + study.id(); var ranking = view.ranking(); var panel = view.panel();}
  <div id="result" hx-get="${base}/meeting?${view.poll()}" hx-trigger="every 2s" hx-select="#result" hx-swap="outerHTML" hx-disinherit="*">
    <div class="heading">
      <h1>${study.goal()}</h1>
      @if(view.people() > 1)<a id="naming" class="button" href="${base}/meeting?${view.query(!view.named(), panel.attribute(), panel.segment())}">${view.named() ? "Hide names" : "Show names"}</a>@endif
    </div>
    @template.part.fileWarning(warning = study.fileWarning())
    <div class="${view.accords().isEmpty() ? null : "columns beside"}">
      <section id="ranking" class="card">
        <h2>Ranking@if(view.people() > 1) <span class="hint inline">from ${PageWords.people(view.people())}</span>@endif</h2>
        <div class="large">$unsafe{ranking.html()}</div>
        @if(!view.otherMethod().isEmpty())<p id="other-method" class="notice">${view.otherMethod()}</p>@endif
        @if(!view.uncounted().isEmpty())
          <div id="uncounted" class="note">
            <p>${PageWords.people(view.uncounted().size())} ${view.uncounted().size() == 1 ? "is" : "are"} not counted, in all or in part.@if(!view.named()) <a href="${base}/meeting?names=true">See who, and why</a>@endif</p>
            @if(view.named())<ul class="notes">@for(var person : view.uncounted())<li>${PageWords.exclusion(person)}</li>@endfor</ul>@endif
          </div>
        @endif
      </section>
      @if(!view.accords().isEmpty())
        <section id="consensus" class="card">
          <h2>Consensus</h2>
          <ul class="bars unranked">
            @for(var accord : view.accords())
              <li><span class="name">${Titles.of(accord.node().path())}@if(view.named() && accord.group().furthest().isPresent()) <span class="hint">Furthest from the group: ${accord.group().furthest().get().name()}</span>@endif</span>
                <span class="share">${PageWords.percent(accord.consensus())}</span>
                <svg aria-hidden="true"><rect width="${PageWords.percent(accord.consensus())}" height="100%" rx="4"></rect></svg></li>
            @endfor
          </ul>
          <p class="note">At 100%, everyone’s own weights are the same.</p>
        </section>
      @endif
    </div>
    @if(view.people() > 1)
    <section id="panel" class="card">
      <h2>${panel.attribute().isEmpty() ? "How sure is it?" : panel.segment().isEmpty() ? "Who thinks what?" : panel.attribute() + ": " + panel.segment()}</h2>
      @if(!view.attributes().isEmpty())
        <nav class="actions switch" aria-label="Segments">
          <a class="button" href="${base}/meeting?${view.query(view.named(), "", "")}#panel" aria-current="${panel.attribute().isEmpty() ? "page" : null}">Everyone</a>
          @for(var attribute : view.attributes())
            !{boolean chosen = attribute.equals(panel.attribute());}
            <a class="button" href="${base}/meeting?${view.query(view.named(), attribute, "")}#panel" aria-current="${chosen && panel.segment().isEmpty() ? "page" : null}">By ${attribute}</a>
            @if(chosen)
              @for(var segment : panel.shown().entrySet())
                <a class="button segment" href="${base}/meeting?${view.query(view.named(), attribute, segment.getKey())}#panel" aria-current="${segment.getKey().equals(panel.segment()) ? "page" : null}">${segment.getKey()} (${segment.getValue().people()})</a>
              @endfor
            @endif
          @endfor
        </nav>
      @endif
      $unsafe{panel.html()}
    </section>
  @endif
  @if(!view.rankers().isEmpty())<div id="rankers" class="card">$unsafe{view.rankers()}</div>@endif
  @if(!view.sensitivity().isEmpty())<div id="sensitivity" class="card">$unsafe{view.sensitivity()}</div>@endif
    @if(!view.pairs().isEmpty())
      <section id="differences" class="card">
        <h2>Where people differ most</h2>
        <p class="soft">These are worth talking over. The further out a column stands, the stronger the view; its height is how many hold it.</p>
        <ol class="columns three differences">
          @for(var difference : view.pairs())
            !{var pair = difference.pair();}
            <li>
              <h3><span class="left">${pair.first()}</span> or <span class="right">${pair.second()}</span>?</h3>
              <p class="note">For “${Titles.of(pair.path())}”</p>
              <div class="spread" aria-hidden="true">
                @for(var column : difference.columns())
                  <div class="${column.side() < 0 ? "left" : column.side() > 0 ? "right" : null}"><svg><rect y="${100 - column.height()}%" width="100%" height="${column.height()}%" rx="2"></rect></svg>${column.side() == 0 ? "=" : String.valueOf(column.strength())}</div>
                @endfor
              </div>
              <ul class="camps">
                <li><span class="left">${pair.first()}:</span> ${difference.camp(-1, view.named())}</li>
                @if(difference.hasUndecided())<li>Equal: ${difference.camp(0, view.named())}</li>@endif
                <li><span class="right">${pair.second()}:</span> ${difference.camp(1, view.named())}</li>
              </ul>
            </li>
          @endfor
        </ol>
      </section>
    @endif
    @if(ranking.nodes().size() > 1)
      <section class="card">
        <h2>The weights behind it</h2>
        <div id="contributions">$unsafe{ranking.contributions()}</div>
        <div class="columns three parts">
          @for(var node : ranking.nodes())
            <div>
              <h3>${node.path().size() == 1 ? "What matters most" : Titles.of(node.path())} <span class="hint">${node.path().size() == 1 ? "The criteria" : PageWords.percent(node.globalWeight()) + " of the whole"}</span></h3>
              <div class="unranked">$unsafe{ranking.html(node)}</div>
            </div>
          @endfor
        </div>
        <p class="note">“Proved optimal” says that no other weights fit these judgements better, and not that the judgements are sound. CR says how far they contradict each other; up to 0.10 is usually accepted.</p>
      </section>
    @endif
    @if(!view.warnings().isEmpty())
      <section class="card"><h2>Worth knowing</h2><ul class="notes">@for(var warning : view.warnings())<li>${warning}</li>@endfor</ul></section>
    @endif
  </div>
  @if(!study.outline().topics().isEmpty())
    <div class="${view.people() > 1 ? "columns beside" : null}">
      <section class="card">
        <h2>Download</h2>
        <form id="reports" method="get" action="${base}/files/report.html">
          <div class="columns three files">
            <button class="example">Web page <span class="hint">The report, with how firm the winner is</span></button>
            <button class="example" formaction="${base}/files/report.docx">Word <span class="hint">The report, to paste into a paper</span></button>
            <button class="example" formaction="${base}/files/report.xlsx">Workbook <span class="hint">Every matrix, with its working as formulas</span></button>
            <button class="example" formaction="${base}/files/report.tex">LaTeX <span class="hint">The report as one file</span></button>
            <button class="example" formaction="${base}/files/report.md">Markdown <span class="hint">The report as plain text</span></button>
            <button class="example" formaction="${base}/files/figures.zip">Figures <span class="hint">Each chart as SVG and PNG</span></button>
          </div>
          <label class="tick"><input type="checkbox" name="steps" value="true"> Show the working of each matrix in the report</label>
        @if(!view.attributes().isEmpty())
          <label for="by">Compare segments in the report <span class="hint">It holds no other attribute, and has the smallest segments too</span></label>
          <select id="by" name="by"><option value="">No segments</option>@for(var attribute : view.attributes())<option value="${attribute}">By ${attribute}</option>@endfor</select>
        @endif
        </form>
        <div class="columns three files">
          <a class="button example" href="${base}/files/workbook.xlsx">Answers <span class="hint">A list of pairs and ratings, for a spreadsheet</span></a>
          <a class="button example" href="${base}/files/model.yaml">Model file <span class="hint">To keep, or to solve again</span></a>
          <a class="button example" href="${base}/files/certificate.json">Certificate <span class="hint">For anyone to check the proof</span></a>
        </div>
        <p class="note">The files hold people’s names and answers.</p>
        @if(ranking.isUnfinished())
          <p id="unfinished" class="note">Some answers are missing, so <code>solve</code> and <code>check --against</code> need <code>--partial</code> for the workbooks and the model file.@if(ranking.missing().isPresent()) <strong>They can then rank otherwise than this page, and fail to match the certificate,</strong> as they count all alternatives as equal under a criterion that lacks one.@endif</p>
        @endif
      </section>
      @if(view.people() > 1)
        <form class="card" method="post" action="${base}/pooling">
          @template.part.ticket(frame = frame)
          <h2>Combining people</h2>
          <input type="hidden" name="revision" value="${study.revision()}">
          !{boolean pooled = study.outline().pooling().rule() == GroupRule.JUDGEMENTS;}
          <p class="soft">${pooled ? "Their judgements are pooled, as for a team that speaks with one voice." : "Their own weights are averaged, as for people who each have their own interest."} Ratings are averaged either way.</p>
          <button name="rule" value="${pooled ? "priorities" : "judgements"}">${pooled ? "Average their weights" : "Pool their judgements"}</button>
        </form>
      @endif
    </div>
  @endif
`)
