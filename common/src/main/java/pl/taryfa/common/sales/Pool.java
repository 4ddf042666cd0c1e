package pl.taryfa.common.sales;

import pl.taryfa.common.calculation.Unit;
import pl.taryfa.common.text.Text;

/**
 * Something of which only so much can be sold as firm.
 *
 * @param place the code of its point, terminal or facility
 */
public record Pool(String place, Text what, Unit unit) {}
