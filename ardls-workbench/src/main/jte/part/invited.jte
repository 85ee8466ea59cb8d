@import gg.jte.Content
@import org.ardls.workbench.http.Frame
@import org.ardls.workbench.language.Language
@import org.ardls.workbench.pages.GuestPages
@param Frame frame
@param String title
@param GuestPages.Guest guest = null
@param Content content
@template.part.page(frame = frame, title = title, kind = "narrow", content = @`
  @if(guest != null)
    <p id="who" class="who"><span>${frame.say("page.signedIn", "name", guest.name())}</span> <a href="${guest.address()}/sign-out">${frame.say("page.signOut")}</a></p>
  @endif
  ${content}
  <nav class="languages" aria-label="${frame.say("page.language")}">
    @for(var language : Language.ALL)<a href="${frame.in(language)}" lang="${language.tag()}" class="${language.equals(frame.language()) ? "chosen" : null}">${language.name()}</a>@endfor
  </nav>
`)
