package mgx.figure.catalog;

import java.util.List;
import java.util.stream.Stream;
import mgx.numerics.Choice;

/** The screens, each of which answers one question. */
public enum Screen implements Choice {
    SMOOTHING("Smoothing", "Why does relaxation stall, and what is it good at?"),
    CYCLES("Cycles", "What does each step of a cycle do?"),
    GRIDS("Grids", "What are P, R and the coarse operator?"),
    THEORY("Theory", "Could we have predicted that rate?"),
    COMPARE("Compare", "Which method is better, and at what cost?"),
    CODE("My code", "What does my own program do wrong?");

    private final String label;
    private final String question;

    Screen(String label, String question) {
        this.label = label;
        this.question = question;
    }

    @Override
    public String label() {
        return label;
    }

    public String question() {
        return question;
    }

    /** Whether its pages are more than a board of pictures of the experiment, and so choose their own. */
    public boolean buildsItsPages() {
        return this == COMPARE || this == CODE;
    }

    public List<Tab> tabs() {
        return Stream.of(Tab.values()).filter(tab -> tab.screen() == this).toList();
    }
}
