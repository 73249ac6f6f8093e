package mgx.ui.course;

import mgx.lesson.text.Prose;

/** What was answered, and what came of it. */
record Attempt(String given, Outcome outcome, Prose reply) {

    /** The explanation is due when the question is settled. */
    enum Outcome {
        RIGHT("Right.", true),
        NOT_YET("Not yet.", false),
        /** A prediction has one attempt only. */
        MISSED("Not so.", true),
        SHOWN("The answer", true),
        EARLIER("You have answered this before.", true),
        /** A challenge's last reply no longer fits the experiment. */
        CHANGED("Check your new settings when you are ready.", false),
        /** The last reply spoke of an entry that has been corrected since. */
        CORRECTED("Now that entry is right. Go on.", false),
        /** It could not be marked, and does not count. */
        UNREAD("Not marked.", false);

        final String words;
        final boolean settles;

        Outcome(String words, boolean settles) {
            this.words = words;
            this.settles = settles;
        }
    }

    boolean isSettled() {
        return outcome.settles;
    }

    boolean isWrong() {
        return outcome == Outcome.NOT_YET || outcome == Outcome.MISSED;
    }
}
