@import org.ardls.workbench.http.Frame
@param Frame frame
@param String link
<label for="link">${frame.say("link.label")} <span class="hint">${frame.say("link.hint")}</span></label>
<input id="link" value="${link}" readonly>
<button class="scripted" type="button" data-copy="link" data-copied="${frame.say("link.copied")}">${frame.say("link.copy")}</button>
