@import org.ardls.workbench.pages.*
@import org.ardls.workbench.refusal.Typed
@import org.ardls.workbench.store.StudyHead
@param Frame frame
@param StudyHead study
@param PeoplePage.PeopleView view
@template.part.owner(frame = frame, study = study, tab = "people", title = "People", content = @`
  !{String base = "/studies/" + study.id();}
  <h1>People</h1>
  @if(!view.links().isEmpty())
    <section id="links" class="card attention">
      <h2>${view.links().size() == 1 ? "Copy this link now" : "Copy these links now"}</h2>
      <p>A link is shown only this once, and whoever has it can answer. Send it yourself, by mail or chat.</p>
      @for(int k = 0; k < view.links().size(); k++)
        <div class="copy">
          <label for="link-${k}">${view.links().get(k).label()}</label>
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
  @if(view.local())
    <p class="notice">Links work on this computer only. For others to reach it, start the workbench with <code>--host</code> or <code>--public-url</code>.</p>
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
                  @if(person.isOwner())<span class="way">you</span>@elseif(!person.hasLink())<span class="way">no link</span>@endif</th>
                <td><progress value="${row.answered()}" max="${Math.max(1, row.total())}" aria-label="Answers of ${person.name()}"></progress>
                  <span class="count">${row.state()}@if(row.answered() > 0), ${row.answered()} of ${row.total()}@endif</span></td>
                <td class="number">@if(person.leftOut())<span class="badge caution">Left out</span>@else${Typed.text(person.vote())}@endif</td>
              </tr>
            @endfor
          </tbody>
        </table>
        <p class="note">Open a name to see their answers, set their vote, leave them out or revoke their link.</p>
      </section>
      <form class="card" method="post" action="${base}/people">
        <h2>Invite by name</h2>
        <label for="names">Names <span class="hint inline">One a line. Each gets a secret link, and needs no account.</span></label>
        <textarea id="names" name="names" rows="3" required>${frame.typed().text("names")}</textarea>
        <button class="primary">Make links</button>
      </form>
    </div>
    <div>
      <form class="card" method="post" action="${base}/open-link">
        <h2>One link for everyone</h2>
        <p class="soft">${study.hasOpenLink() ? "The open link is working. Revoking it stops new people; those who have joined keep their own links." : "Each visitor gives a name and gets a link of their own."}</p>
        <p class="actions">
          <button>${study.hasOpenLink() ? "Replace it" : "Make an open link"}</button>
          @if(study.hasOpenLink())<button class="danger" name="revoke" value="true">Revoke it</button>@endif
        </p>
      </form>
      <form class="card" method="post" action="${base}/switches">
        <h2>${study.closed() ? "Closed" : "Open for answers"}</h2>
        <input type="hidden" name="switch" value="closed">
        <p class="soft">${study.closed() ? "Nobody but you can add or change an answer." : "Close it once you have heard enough. You can reopen it."}</p>
        <button name="on" value="${String.valueOf(!study.closed())}">${study.closed() ? "Reopen" : "Close"}</button>
      </form>
      <form class="card" method="post" action="${base}/switches">
        <h2>${study.resultShown() ? "The ranking is shared" : "The ranking is private"}</h2>
        <input type="hidden" name="switch" value="result_shown">
        <p class="soft">${study.resultShown() ? "People see the group’s ranking on their own page, without anyone’s answers." : "People see their own answers, and nothing else."}</p>
        <button name="on" value="${String.valueOf(!study.resultShown())}">${study.resultShown() ? "Hide the ranking" : "Share the ranking"}</button>
      </form>
    </div>
  </div>
`)
