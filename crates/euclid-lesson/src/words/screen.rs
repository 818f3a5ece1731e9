//! The names of things on the page.

super::words! {
    NAME = "Euclid Steps";
    TOPICS = "Topics";
    PROBLEM = "Problem";
    PLACEHOLDER = "Two numbers, or a fraction";
    SHOW = "Show";
    EXAMPLES = "Examples";
    TRY = "Try";
    METHOD = "Method";
    USE_METHOD = "Use {0} instead";
    WORKING = "Working it out…";
    TABLE = "Table";
    ANSWER = "Answer";
    CHECK = "Check";
    EVERY_DIGIT = "Every digit";
    THE_IDEA = "The idea";
    POINT_AT_A_NUMBER = "Point at any number in the table, or tap it, to see where it came from.";
    KEYS = "With a keyboard: ← and → step, Home and End jump, and Space plays. Tab into the table to move from cell to cell.";

    DIVISION = "Division";
    SUBTRACTION = "Subtraction";
    FORWARD = "Forward";
    AUGMENTED = "Augmented";
    DOUBLING = "Doubling";
    CONVERGENTS = "Convergents";

    PLAYER = "Player";
    START = "Start";
    BACK = "Back";
    PLAY = "Play";
    PAUSE = "Pause";
    NEXT = "Next";
    END = "End";
    STEP = "Step";
    STEP_OF = "Step {0} of {1}";
    PACE = "Pace";
    BY_ROW = "by row";
    BY_CELL = "by cell";
    SPEED = "Speed";

    THEME = "Theme";
    AUTO = "Auto";
    LIGHT = "Light";
    DARK = "Dark";
    PROJECTOR = "Projector";
}
