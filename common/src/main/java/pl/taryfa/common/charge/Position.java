package pl.taryfa.common.charge;

import pl.taryfa.common.text.Text;

/**
 * The invoice position into which lines are summed, named in texts as {@code position.<code>}.
 *
 * @param rank its order on the invoice, lowest first
 * @param pkwiu its code in the Polish classification of goods and services; empty if none is given
 */
public record Position(String code, int rank, String pkwiu) {

    public static Text label(String code) {
        return Text.of("position." + code);
    }
}
