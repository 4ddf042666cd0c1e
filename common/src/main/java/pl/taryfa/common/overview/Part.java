package pl.taryfa.common.overview;

import java.util.List;
import pl.taryfa.common.calculation.Amount;
import pl.taryfa.common.table.Layout;
import pl.taryfa.common.table.WrittenRow;
import pl.taryfa.common.text.Text;

/** One piece of a section. */
public sealed interface Part permits Part.Remark, Part.Working, Part.Form, Part.Question, Figures, Grid, Plots {

    /** The name under which a page knows how to show it. */
    String kind();

    default boolean isEmpty() {
        return false;
    }

    /** A sentence. A warning stands out. */
    record Remark(Text text, boolean warning) implements Part {

        @Override
        public String kind() {
            return "remark";
        }
    }

    /** An amount that unfolds to its calculation. */
    record Working(Text label, Amount amount) implements Part {

        @Override
        public String kind() {
            return "working";
        }
    }

    /**
     * For staff: the way to a layout's form, with some cells filled in.
     *
     * @param stored true if the cells are those of a stored row
     */
    record Form(Text label, Layout layout, WrittenRow cells, boolean stored) implements Part {

        @Override
        public String kind() {
            return "to-form";
        }
    }

    /** For the customer: something to decide. The answer given saves its row. */
    record Question(Text text, Layout layout, List<Answer> answers) implements Part {

        /** Its code is unique on its page. */
        public record Answer(String code, Text label, WrittenRow row) {}

        @Override
        public String kind() {
            return "question";
        }
    }
}
