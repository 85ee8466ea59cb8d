package org.ardls.workbench.http;

import java.util.Optional;
import org.ardls.workbench.language.Language;

/** The language of one request. An invited person gets the one that they have picked, or else the owner has, or else their browser's. */
public final class LanguageChoice {
    private static final String COOKIE = "ardls-language";

    private final String path;
    private final Optional<Language> justPicked;
    private final String accepted;
    private final Cookies cookies;
    private Optional<Language> offered = Optional.empty();

    LanguageChoice(String path, String pickedTag, String accepted, Cookies cookies) {
        this.path = path;
        this.justPicked = Language.of(pickedTag);
        this.accepted = accepted;
        this.cookies = cookies;
    }

    /** Sets the language for someone who has picked none, in place of that of their browser. */
    public void offer(Optional<Language> language) {
        offered = language;
    }

    /** Makes the language that was picked before joining that of this person alone. */
    public void handTo(String personAddress) {
        Language.of(cookies.get(COOKIE)).ifPresent(picked -> {
            cookies.put(COOKIE, picked.tag(), personAddress);
            cookies.put(COOKIE, "", Addresses.JOIN);
        });
    }

    Language language() {
        return !Addresses.isForPeople(path)
                ? Language.ENGLISH
                : justPicked
                        .or(() -> Language.of(cookies.get(COOKIE)))
                        .or(() -> offered)
                        .orElseGet(() -> Language.forBrowser(accepted));
    }

    /** Keeps a language that was just picked for this person's later pages. */
    void remember() {
        justPicked.ifPresent(
                picked -> Addresses.ofSamePerson(path).ifPresent(pages -> cookies.put(COOKIE, picked.tag(), pages)));
    }
}
