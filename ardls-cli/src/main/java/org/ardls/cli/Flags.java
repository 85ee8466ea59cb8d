package org.ardls.cli;

import org.ardls.core.message.Message;

/** Spells the options in a message as flags, ready to be typed into a shell. */
final class Flags implements Message.OptionSpelling {
    static String spell(Message message) {
        return message.toString(new Flags());
    }

    @Override
    public String spell(String option, String value) {
        return "--" + option + (value.isEmpty() ? "" : " " + quoted(value));
    }

    private static String quoted(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (!Character.isLetterOrDigit(c) && "-_.,:/=+".indexOf(c) < 0) {
                return "'" + value.replace("'", "'\\''") + "'";
            }
        }
        return value;
    }
}
