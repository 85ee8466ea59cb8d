@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.pages.*
@param Frame frame
@param GuestPages.Guest guest
@param String link
@template.part.invited(frame = frame, title = frame.say("page.signOut"), content = @`
  <form class="card welcome" method="post">
    @template.part.ticket(frame = frame)
    <h1>${frame.say("out.title", "name", guest.name())}</h1>
    <p>${frame.say("out.text")}</p>
    <div class="copy">@template.part.ownLink(frame = frame, link = link)</div>
    <p class="actions"><button class="primary">${frame.say("page.signOut")}</button> <a class="button" href="${guest.address()}">${frame.say("page.back")}</a></p>
  </form>
`)
