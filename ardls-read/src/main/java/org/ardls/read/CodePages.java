package org.ardls.read;

import java.nio.charset.Charset;
import java.util.Map;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells the legacy code page of text that is not Unicode. */
final class CodePages {
    private static final int SAMPLE_BYTES = 1 << 16;

    /** The Windows code pages that spreadsheets write, for the standards that they extend. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "SHIFT_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "BIG5", "x-windows-950",
            "ISO-8859-7", "windows-1253",
            "MACCYRILLIC", "windows-1251",
            "TIS620", "x-windows-874");

    private CodePages() {}

    /** The code page that the bytes look like, or else windows-1252. */
    static Charset detect(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, length);
        detector.dataEnd();
        String detected = detector.getDetectedCharset();
        String name = detected == null ? "windows-1252" : SUPERSETS.getOrDefault(detected, detected);
        boolean credible =
                Charset.isSupported(name) && hasWholeWords(new String(bytes, 0, length, Charset.forName(name)));
        return Charset.forName(credible ? name : "windows-1252");
    }

    /** Whether most letters beyond ASCII make words of their own. A misread accent stands among ASCII letters. */
    private static boolean hasWholeWords(String text) {
        int balance = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                char before = i > 0 ? text.charAt(i - 1) : ' ';
                char after = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
                boolean joined = (before >= 0x80 || after >= 0x80) && !isAsciiLetter(before) && !isAsciiLetter(after);
                balance += joined && text.charAt(i) != 0xFFFD ? 1 : -1;
            }
        }
        return balance > 0;
    }

    private static boolean isAsciiLetter(char c) {
        return c < 0x80 && Character.isLetter(c);
    }
}
