package mgx.figure.catalog;

import mgx.figure.cycle.AlgorithmFigure;
import mgx.figure.paint.Box;
import mgx.figure.stage.StepFigure;
import mgx.figure.view.Clock;
import mgx.figure.view.Subject;

/** The least size at which each picture's card can be read, its header included. */
record CardSizes(Subject subject, Room room, boolean largeMaps) {
    /** A width and a height in pixels. */
    record Size(double width, double height) {
        boolean fits(Box card) {
            return card.width() >= width - 1 && card.height() >= height - 1;
        }
    }

    private boolean isFlat() {
        return subject.whole().setup().space().dimension() == 2;
    }

    Size least(Picture picture) {
        boolean flat = isFlat();
        return switch (picture) {
            case STEP -> flat ? ems(36, 27) : ems(34, 26);
            case FINE_ERROR -> flat ? ems(22, 12) : ems(19, 10);
            case FIELD -> flat ? ems(22, 15) : ems(22, 12.5);
            case CYCLE -> ems(19, 10.5);
            case ALGORITHM -> {
                int lines = AlgorithmFigure.lines(subject.lab().setup().solver().cycle());
                // The outer methods, which add lines, also have the longest ones.
                yield ems(lines > 9 ? 23 : 19.2, 3 + 1.3 * lines);
            }
            case LEVELS ->
                flat ? ems(23, 17) : ems(23, 3 + 1.3 * subject.lab().hierarchy().size());
            case RESIDUAL -> ems(22, subject.clock() == Clock.SWEEPS ? 15 : room.presenting() ? 16.5 : 19);
            case SPECTRUM, DAMPING, SYMBOL, TWO_GRID_SYMBOL ->
                flat ? ems(24, 18) : ems(picture == Picture.SPECTRUM ? 19 : 22, 13.5);
            case MODES, ALIASING, ROUND_TRIP, SPLIT, MESH, MATRICES, SPLITTING, EIGENVALUES, STUDY -> ems(23, 22);
            case HAT, STENCILS, INTERPOLATION -> ems(23, 18);
            case SIZES, ALGEBRAIC_SIZES, ERROR_TABLE -> ems(picture == Picture.ERROR_TABLE ? 27 : 22, 19);
            case FACTORS, NORMS, BOUNDS, BLOCK -> ems(24, 18);
            case SIDES -> flat ? ems(27, 24) : ems(24, 16);
            case TAU -> flat ? ems(24, 16) : ems(24, 18);
            case PARTS -> ems(26, 18);
            case HALVES -> ems(36, 18);
            case ADAPTATION -> ems(26, 22);
            case EFFICIENCY -> ems(23, 19);
            case SMOOTHED -> ems(22, 22);
            case SIGNS -> ems(24, 20);
            case STRING -> ems(26, 22);
            case STABILITY, CONDITION, MISSED, FAMILY -> ems(24, 19);
            case COEFFICIENT, ERRORS -> ems(23, 18);
            case CORRECTION_NORM, SMOOTHING_PROPERTY, APPROXIMATION_PROPERTY, CONTRACTION -> ems(22, 15);
            case EQUATION -> ems(20, 10);
        };
    }

    /** Legends and remarks wrap, so a wide card may be lower than the least size, and a tall card narrower. */
    boolean fitsInRow(Picture picture, Box card) {
        Size least = least(picture);
        boolean mayBeLow = picture != Picture.STEP && picture != Picture.ALGORITHM;
        boolean mayBeNarrow = mayBeLow && picture != Picture.ERROR_TABLE;
        return least.fits(card)
                || (mayBeLow && ems(36, 13).fits(card))
                || (mayBeNarrow && ems(19, 25).fits(card));
    }

    /** As a subject, a map gets the room to be seen from afar, as far as the board has it. */
    Size asSubject(Picture picture) {
        Size least = least(picture);
        double em = room.em();
        if (largeMaps && isFlat() && picture == Picture.STEP) {
            least = new Size(StepFigure.MAP_PIXELS + 18 * em, StepFigure.MAP_PIXELS + 12.6 * em);
        } else if (largeMaps && isFlat() && picture != Picture.CONTRACTION) {
            least = new Size(
                    Math.max(least.width(), StepFigure.MAP_PIXELS + 8 * em),
                    Math.max(least.height(), StepFigure.MAP_PIXELS + 6 * em));
        }
        return new Size(Math.min(room.width(), least.width()), Math.min(room.height(), least.height()));
    }

    private Size ems(double width, double height) {
        return new Size(width * room.em(), height * room.em());
    }
}
