@import java.util.List
@import org.ardls.core.text.Phrases
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.http.Site
@import org.ardls.workbench.language.Language
@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Typed
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param PeoplePage.PeopleView view
@template.part.owner(frame = frame, study = study, tab = "people", title = "People", content = @`
  !{String base = "/studies/" + study.id();}
  <div class="heading"><h1>People</h1> <a id="to-segments" class="button" href="${base}/segments">Segments and parts</a></div>
@template.part.skipped(columns = view.skipped())
  @for(var aside : view.aside())
    @if(aside.number() == view.justSetAside())@template.part.aside(frame = frame, study = study.id(), aside = aside, kind = "notice")@endif
  @endfor
  @template.part.reach(reach = view.reach())
  @if(!view.links().isEmpty())
    <section id="links" class="card attention">
      <h2>${view.links().size() == 1 ? "Copy this link now" : "Copy these links now"}</h2>
      <p>Only this page shows it, for an hour at most, and whoever has a link can answer. ${view.reach() == Site.Reach.THIS_MACHINE ? "Open it on this computer, and let them answer here." : "Send it yourself, by mail or chat."}</p>
      @for(int k = 0; k < view.links().size(); k++)
        <div class="copy">
          <label for="link-${k}">${view.links().get(k).label()}@if(view.links().get(k).answers() > 0) <span class="hint">This link opens the ${PageWords.count(view.links().get(k).answers(), "answer")} already stored under this name.</span>@endif</label>
          <input id="link-${k}" value="${view.links().get(k).address()}" readonly>
          <button class="scripted" type="button" data-copy="link-${k}">Copy</button>
        </div>
      @endfor
      @if(view.links().size() > 1)
        <details>
          <summary>All at once, for a spreadsheet or a mail merge</summary>
          <textarea aria-label="Names and links" rows="5" readonly>${view.linkTable()}</textarea>
        </details>
      @endif
    </section>
  @endif
  <div class="columns beside">
    <div>
      <section id="headway" class="card" hx-get="${base}/people?seen=${study.version()}" hx-trigger="every 3s" hx-select="#headway" hx-swap="outerHTML" hx-disinherit="*">
        <h2>Progress</h2>
        <table class="list">
          <thead><tr><th scope="col">Name</th><th scope="col">Answers</th><th scope="col" class="number">Vote</th></tr></thead>
          <tbody>
            @for(var row : view.people())
              !{var person = row.person();}
              <tr>
                <th scope="row"><a id="person-${person.number()}" href="${base}/people/${person.number()}">${person.name()}</a>
                  @if(person.isOwner())<span class="way">you</span>@elseif(!person.hasLink())<span class="way">no link</span>@endif
                @if(!view.roster().of(person.number()).isEmpty())<span class="hint">${Phrases.some(List.copyOf(view.roster().of(person.number()).values()))}</span>@endif</th>
                <td><progress value="${row.answered()}" max="${Math.max(1, row.total())}" aria-label="Answers of ${person.name()}"></progress>
                  <span class="count">${row.state()}@if(row.answered() > 0), ${row.answered()} of ${row.total()}@endif</span></td>
                <td class="number">@if(person.leftOut())<span class="badge caution">Left out</span>@else${Typed.text(person.vote())}@endif</td>
              </tr>
            @endfor
          </tbody>
        </table>
        <p class="note">Open a name to see their answers, set their vote, revoke their link, or merge or remove them.</p>
      </section>
      <form class="card" method="post" action="${base}/people">
        @template.part.ticket(frame = frame)
        <h2>Invite by name</h2>
        <label for="names">Names <span class="hint inline">One a line. Each gets a secret link, and needs no account. Or paste a table with headings, such as Name and Department.</span></label>
        <textarea id="names" name="names" rows="3" required>${frame.typed().text("names")}</textarea>
        <button class="primary">Make links</button>
      </form>
      @if(!view.unreadable().isEmpty())
        <section id="unreadable" class="card attention">
          <h2>Not read from the file</h2>
          <p class="soft">These people do not count where their answers could not be read. Mend the file and drop it again, or invite them to answer here.</p>
          <ul class="notes">@for(var line : view.unreadable())<li>${line}</li>@endfor</ul>
        </section>
      @endif
      @if(!view.aside().isEmpty())
        <section id="aside" class="card">
          <h2>Set aside</h2>
          @for(var aside : view.aside())@template.part.aside(frame = frame, study = study.id(), aside = aside, kind = "")@endfor
        </section>
      @endif
    </div>
    <div>
      <form class="card" method="post" action="${base}/open-link">
        @template.part.ticket(frame = frame)
        <h2>One link for everyone</h2>
        @if(study.hasOpenLink())
          <p class="soft">The open link is working.</p>
          <p class="actions"><a class="button" href="${base}/open-link">Show it, with its QR code</a></p>
          <details>
            <summary>Replace or revoke it…</summary>
            <p>The link that you sent, and its QR code, will stop working. Those who have joined keep their own links.</p>
            <p class="actions"><button class="danger" name="replace" value="true">Replace it</button> <button class="danger" name="revoke" value="true">Revoke it</button></p>
          </details>
        @else
          <p class="soft">Each visitor gives a name and gets a link of their own. It comes with a QR code.</p>
          <button>Make an open link</button>
        @endif
      </form>
      <form class="card" method="post" action="${base}/language">
        @template.part.ticket(frame = frame)
        <label for="language">Ask people in <span class="hint">Each can still pick another language</span></label>
        <select id="language" name="language">
          <option value="">Their browser’s language</option>
          @for(var language : Language.ALL)<option value="${language.tag()}" lang="${language.tag()}" selected="${study.language().filter(language::equals).isPresent()}">${language.name()}</option>@endfor
        </select>
        <button>Set the language</button>
      </form>
      <form class="card" method="post" action="${base}/switches">
        @template.part.ticket(frame = frame)
        <h2>${study.closed() ? "Closed" : "Open for answers"}</h2>
        <input type="hidden" name="switch" value="closed">
        <p class="soft">${study.closed() ? "Nobody but you can add or change an answer." : "Close it once you have heard enough. You can reopen it."}</p>
        <button name="on" value="${String.valueOf(!study.closed())}">${study.closed() ? "Reopen" : "Close"}</button>
      </form>
      <form class="card" method="post" action="${base}/switches">
        @template.part.ticket(frame = frame)
        <h2>${study.resultShown() ? "The ranking is shared" : "The ranking is private"}</h2>
        <input type="hidden" name="switch" value="result_shown">
        <p class="soft">${study.resultShown() ? "People see the group’s ranking on their own page, without anyone’s answers." : "People see their own answers, and nothing else."}</p>
        <button name="on" value="${String.valueOf(!study.resultShown())}">${study.resultShown() ? "Hide the ranking" : "Share the ranking"}</button>
      </form>
    </div>
  </div>
`)
